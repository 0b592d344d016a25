package org.crewbook.people;

import java.util.List;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;

/**
 * A name in a file that is nobody's here for sure.
 *
 * @param key stands for it in {@code sameAs}
 * @param chosen who it was said to be, if anyone
 * @param suggestions those whose names are like it
 */
public record NameInDoubt(
        String key,
        String name,
        Recognised.How match,
        @Nullable PersonId chosen,
        List<PersonName> suggestions) {}
