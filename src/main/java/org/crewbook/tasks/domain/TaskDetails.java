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
import org.crewbook.shared.Violation;
import org.crewbook.tasks.domain.TaskEvent.DescriptionChanged;
import org.crewbook.tasks.domain.TaskEvent.DueDateChanged;
import org.crewbook.tasks.domain.TaskEvent.LabelsChanged;
import org.crewbook.tasks.domain.TaskEvent.PriorityChanged;
import org.crewbook.tasks.domain.TaskEvent.StartDateChanged;
import org.crewbook.tasks.domain.TaskEvent.TaskRenamed;
import org.jspecify.annotations.Nullable;

/**
 * What a task is about, and how it is planned.
 *
 * @param due a date, which no time zone shifts
 */
public record TaskDetails(
        String title,
        String description,
        @Nullable LocalDate start,
        @Nullable LocalDate due,
        Priority priority,
        Set<Label> labels) {

    public static final TextRule TITLE = TextRule.line("title", 1, 256);
    public static final TextRule DESCRIPTION = TextRule.paragraphs("description", 0, 65_536);

    /** Where a new task starts from. */
    public static final TaskDetails BLANK = new TaskDetails("", "", null, null, Priority.NORMAL, Set.of());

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
                dateOf("start", changes.start(), start, checks),
                dateOf("due", changes.due(), due, checks),
                checks.attempt(
                        () -> Fields.optionalChoice(
                                        "priority", changes.priority().appliedTo(priority.name()), Priority.class)
                                .orElse(Priority.NORMAL),
                        priority),
                checks.attempt(
                        () -> Label.distinct(requireNonNullElse(changes.labels().appliedTo(labelNames()), List.of())),
                        labels));
        checks.refuseIfAny();
        if (changed.start != null && changed.due != null && changed.start.isAfter(changed.due)) {
            boolean startMoved = !Objects.equals(start, changed.start);
            throw Violation.of("TASK.STARTS_AFTER_DUE")
                    .at(startMoved ? "start" : "due")
                    .with("title", changed.title)
                    .refusal();
        }
        return changed;
    }

    public TaskDetails dueOn(LocalDate date) {
        return new TaskDetails(title, description, null, date, priority, labels);
    }

    public TaskDetails laterBy(long days) {
        return new TaskDetails(
                title,
                description,
                start == null ? null : start.plusDays(days),
                due == null ? null : due.plusDays(days),
                priority,
                labels);
    }

    public TaskDetails undated() {
        return new TaskDetails(title, description, null, null, priority, labels);
    }

    public TaskDetails alsoLabelled(List<String> names) {
        return new TaskDetails(
                title,
                description,
                start,
                due,
                priority,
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
        if (!Objects.equals(start, last.start)) {
            events.add(new StartDateChanged(taskId, start));
        }
        if (!labelNames().equals(last.labelNames())) {
            events.add(new LabelsChanged(taskId, labelNames()));
        }
        return events;
    }

    private static @Nullable LocalDate dateOf(
            String field, Change<String> change, @Nullable LocalDate current, Checks checks) {
        return checks.attempt(
                        () -> Fields.optionalDate(field, change.appliedTo(Objects.toString(current, ""))),
                        Optional.<LocalDate>empty())
                .orElse(null);
    }
}
