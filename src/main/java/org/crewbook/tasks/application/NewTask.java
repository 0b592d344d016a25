package org.crewbook.tasks.application;

import java.time.LocalDate;
import java.util.Optional;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.WhenFull;
import org.jspecify.annotations.Nullable;

/** A task to create. */
public record NewTask(
        TaskDetails details,
        TaskPlacement placement,
        @Nullable PersonId assignee,
        WhenFull whenFull) {

    /** One that a list with this filter would show: with its project, column, parent, label, person and due date. */
    public static NewTask fitting(TaskFilter filter, @Nullable String title, Actor author, LocalDate today) {
        TaskDetails details = TaskDetails.typed(title, "")
                .alsoLabelled(Fields.given(filter.label()).stream().toList());
        Optional<TaskFilter.Due> due = Fields.optionalChoice("due", filter.due(), TaskFilter.Due.class);
        TaskPlacement placement = new TaskPlacement(
                Change.to(filter.project()),
                Change.to(Fields.uuidIfGiven("projectId", filter.projectId())),
                Change.to(Fields.uuidIfGiven("columnId", filter.columnId())),
                Change.to(Fields.given(filter.parentId())
                        .map(id -> Fields.number("parentId", id))
                        .orElse(null)));
        return new NewTask(
                switch (due.orElse(TaskFilter.Due.NONE)) {
                    case TODAY -> details.dueOn(today);
                    case WEEK -> details.dueOn(today.plusWeeks(1).minusDays(1));
                    case OVERDUE, NONE -> details;
                },
                placement,
                Fields.given(filter.holder())
                        .or(() -> Fields.given(filter.assignee()))
                        .filter(person -> !person.equals("none"))
                        .map(person -> person.equals("me") ? author.id() : PersonId.chosen("assignee", person))
                        .orElse(null),
                WhenFull.QUEUE);
    }
}
