package org.crewbook.tasks.application.query;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.domain.Priority;
import org.crewbook.tasks.domain.TaskState;
import org.crewbook.tasks.domain.project.Colour;
import org.crewbook.tasks.domain.project.Visibility;
import org.jspecify.annotations.Nullable;

/**
 * A task as pages and the API show it.
 *
 * @param waitingFor the person in whose queue it is
 * @param project its project's name
 * @param blocked whether one of its blockers is open
 */
@Schema(name = "Task")
public record TaskView(
        long id,
        String title,
        String description,
        TaskState state,
        @Nullable PersonName assignee,
        @Nullable PersonName waitingFor,
        @Nullable LocalDate due,
        Priority priority,
        @Nullable String project,
        List<String> labels,
        @Nullable Reward reward,
        Instant createdAt,
        PersonName createdBy,
        @Nullable Instant completedAt,
        long version,
        @Nullable LocalDate start,
        @Nullable UUID projectId,
        @Nullable Colour projectColour,
        Visibility visibility,
        @Nullable UUID columnId,
        @Nullable Long parentId,
        Progress subtasks,
        boolean blocked,
        List<PersonName> helpers) {

    /**
     * Money promised for the task.
     *
     * @param status {@code HELD} or {@code PAID}
     * @param funderId none for the organisation's money
     */
    public record Reward(
            Money amount, String status, @Nullable PersonId funderId) {

        public boolean held() {
            return status.equals("HELD");
        }
    }

    /** Whoever has it, in a slot or in their queue. */
    public Optional<PersonName> holder() {
        return Optional.ofNullable(assignee != null ? assignee : waitingFor);
    }

    /** Whether completing it as it stands would leave its reward with nobody to pay it to. */
    public boolean needsDoer() {
        return state == TaskState.OPEN && assignee == null && reward != null && reward.held();
    }

    public boolean wasPaidFor() {
        return reward != null && reward.status().equals("PAID");
    }

    /** Such a task is completed by itself, on a page that asks who did it. */
    public void requireNoDoerNeeded() {
        if (needsDoer()) {
            throw Violation.of("TASK.NEEDS_DOER").with("title", title).refusal();
        }
    }
}
