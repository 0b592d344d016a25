package org.crewbook.tasks.domain;

import jakarta.persistence.Embeddable;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where a task stands among the others. */
@Embeddable
public record Position(
        @Nullable UUID projectId,
        @Nullable UUID columnId,
        @Nullable Long parentId) {

    static final Position NONE = new Position(null, null, null);

    Position inColumn(@Nullable UUID column) {
        return new Position(projectId, column, parentId);
    }

    Position under(@Nullable Long parent) {
        return new Position(projectId, columnId, parent);
    }
}
