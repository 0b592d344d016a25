package org.crewbook.platform.pages;

import java.util.Collection;
import java.util.Map;
import java.util.UUID;
import org.crewbook.platform.language.Wording;

/** What every picker says beside a person, such as that they are away. */
public interface PickerNotes {

    /** The notes for those of these records that have one. */
    Map<UUID, String> about(Collection<UUID> ids, Wording wording);
}
