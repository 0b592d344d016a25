package org.crewbook.people;

import java.util.List;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;

/** Lets a module say what deleting a person would do to its own records, for the page that asks first. */
public interface RemovalEffects {

    /** One sentence for each effect, or for what would stop the deletion. */
    List<String> describe(Actor admin, PersonId person, Wording wording);
}
