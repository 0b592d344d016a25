package org.crewbook.tasks.domain;

import java.util.UUID;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * What a query or a lock may reach. It carries the {@link TaskAccessPolicy}'s decision into SQL.
 *
 * @param viewer the person from whom other people's private projects are hidden; none where nothing is
 */
public record TaskScope(@Nullable PersonId viewer) {

    /** For what the program does by itself. */
    public static final TaskScope SYSTEM = new TaskScope(null);

    /** What every member may see: the scope of someone who is in no project. */
    public static final TaskScope COMMON = new TaskScope(new PersonId(new UUID(0, 0)));

    public static TaskScope of(Actor reader) {
        return reader.isAdmin() ? SYSTEM : new TaskScope(reader.id());
    }
}
