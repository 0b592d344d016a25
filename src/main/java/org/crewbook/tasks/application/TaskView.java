package org.crewbook.tasks.application;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.domain.TaskState;
import org.jspecify.annotations.Nullable;

/** A task as pages and the API show it. */
@Schema(name = "Task")
public record TaskView(
        long id,
        String title,
        String description,
        TaskState state,
        @Nullable PersonName assignee,
        Instant createdAt,
        PersonName createdBy,
        long version) {

    public @Nullable PersonId assigneeId() {
        return assignee == null ? null : assignee.id();
    }
}
