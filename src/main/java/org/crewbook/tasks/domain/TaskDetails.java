package org.crewbook.tasks.domain;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crewbook.shared.Change;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.TextRule;
import org.crewbook.tasks.domain.TaskEvent.DescriptionChanged;
import org.crewbook.tasks.domain.TaskEvent.DueDateChanged;
import org.crewbook.tasks.domain.TaskEvent.LabelsChanged;
import org.crewbook.tasks.domain.TaskEvent.PriorityChanged;
import org.crewbook.tasks.domain.TaskEvent.ProjectChanged;
import org.crewbook.tasks.domain.TaskEvent.TaskRenamed;
import org.jspecify.annotations.Nullable;

/**
 * What a task is about, and how it is planned.
 *
 * @param due a date, which no time zone shifts
 * @param project empty for none
 */
public record TaskDetails(
        String title,
        String description,
        @Nullable LocalDate due,
        Priority priority,
        String project,
        Set<Label> labels) {

    public static final TextRule TITLE = TextRule.line("title", 1, 256);
    public static final TextRule DESCRIPTION = TextRule.paragraphs("description", 0, 65_536);
    public static final TextRule PROJECT = TextRule.line("project", 0, 80);

    /** Where a new task starts from. */
    public static final TaskDetails BLANK = new TaskDetails("", "", null, Priority.NORMAL, "", Set.of());

    public static TaskDetails typed(@Nullable String title, @Nullable String description) {
        return BLANK.changedBy(new DetailChanges(
                Change.to(title), Change.to(description), Change.none(), Change.none(), Change.none(), Change.none()));
    }

    public static TaskDetails of(DetailChanges given) {
        return BLANK.changedBy(given);
    }

    /** Checks every field, and reports all that is wrong at once. */
    public TaskDetails changedBy(DetailChanges changes) {
        Checks checks = new Checks();
        TaskDetails changed = new TaskDetails(
                checks.text(TITLE, changes.title().appliedTo(title)),
                checks.text(DESCRIPTION, changes.description().appliedTo(description)),
                checks.attempt(
                                () -> Fields.optionalDate("due", changes.due().appliedTo(Objects.toString(due, ""))),
                                Optional.<LocalDate>empty())
                        .orElse(null),
                checks.attempt(
                        () -> Fields.optionalChoice(
                                        "priority", changes.priority().appliedTo(priority.name()), Priority.class)
                                .orElse(Priority.NORMAL),
                        priority),
                checks.text(PROJECT, changes.project().appliedTo(project)),
                checks.attempt(
                        () -> Label.distinct(requireNonNullElse(changes.labels().appliedTo(labelNames()), List.of())),
                        labels));
        checks.refuseIfAny();
        return changed;
    }

    public TaskDetails dueOn(LocalDate date) {
        return new TaskDetails(title, description, date, priority, project, labels);
    }

    public TaskDetails alsoLabelled(List<String> names) {
        return new TaskDetails(
                title,
                description,
                due,
                priority,
                project,
                Label.distinct(
                        Stream.concat(labelNames().stream(), names.stream()).toList()));
    }

    public List<String> labelNames() {
        return labels.stream()
                .sorted(Comparator.comparing(Label::folded))
                .map(Label::name)
                .toList();
    }

    /** One event for each detail that is different now. */
    List<TaskEvent> changesSince(TaskDetails last, long taskId) {
        List<TaskEvent> events = new ArrayList<>();
        if (!title.equals(last.title)) {
            events.add(new TaskRenamed(taskId, title));
        }
        if (!description.equals(last.description)) {
            events.add(new DescriptionChanged(taskId, last.description));
        }
        if (!Objects.equals(due, last.due)) {
            events.add(new DueDateChanged(taskId, due));
        }
        if (priority != last.priority) {
            events.add(new PriorityChanged(taskId, priority));
        }
        if (!project.equals(last.project)) {
            events.add(new ProjectChanged(taskId, project));
        }
        if (!labelNames().equals(last.labelNames())) {
            events.add(new LabelsChanged(taskId, labelNames()));
        }
        return events;
    }
}
