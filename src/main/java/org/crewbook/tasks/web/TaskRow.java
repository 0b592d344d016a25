package org.crewbook.tasks.web;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.Slots;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.Priority;
import org.crewbook.tasks.domain.TaskState;
import org.crewbook.tasks.domain.project.Colour;
import org.crewbook.tasks.domain.project.Visibility;
import org.jspecify.annotations.Nullable;

/**
 * A task with everything worked out, so that the template of a 50-row list only has to print.
 *
 * @param holder whoever has it, in a slot or in their queue
 * @param tags whether it is blocked, its due date, priority, reward, project, subtasks, helpers and labels
 */
public record TaskRow(
        long id,
        String title,
        boolean open,
        boolean waiting,
        boolean blocked,
        String state,
        @Nullable Slots holder,
        List<Tag> tags) {

    /** A word beside a task, and its class in the stylesheet. */
    public record Tag(String text, String look) {}

    /** What the rows of one page share. A project's own page leaves its name out. */
    record Setting(
            Map<PersonId, Slots> slots,
            Function<String, Colour> colours,
            LocalDate today,
            boolean namesProject,
            Wording wording) {}

    static TaskRow of(TaskView task, Setting setting) {
        boolean open = task.state() == TaskState.OPEN;
        return new TaskRow(
                task.id(),
                task.title(),
                open,
                task.waitingFor() != null,
                open && task.blocked(),
                setting.wording().text("task.state." + task.state()),
                task.holder().map(PersonName::id).map(setting.slots()::get).orElse(null),
                tagsOf(task, open, setting));
    }

    public boolean isUpForGrabs() {
        return open && holder == null;
    }

    private static List<Tag> tagsOf(TaskView task, boolean open, Setting setting) {
        Wording wording = setting.wording();
        List<Tag> tags = new ArrayList<>();
        if (open && task.blocked()) {
            tags.add(new Tag(wording.text("task.blocked"), "tag tag-warning blocked"));
        }
        Optional.ofNullable(task.due()).ifPresent(due -> tags.add(dueTag(due, open, setting.today(), wording)));
        if (task.priority() != Priority.NORMAL) {
            tags.add(new Tag(
                    wording.text("priority." + task.priority()),
                    task.priority() == Priority.LOW ? "tag" : "tag tag-strong"));
        }
        Optional.ofNullable(task.reward())
                .ifPresent(reward -> tags.add(
                        new Tag(wording.text("reward." + reward.status(), reward.amount()), "tag tag-accent reward")));
        if (setting.namesProject() && task.project() != null) {
            tags.add(new Tag(
                    task.project(),
                    "project tone-" + requireNonNull(task.projectColour()).tone()));
            if (task.visibility() == Visibility.PRIVATE) {
                tags.add(new Tag(wording.text("visibility.PRIVATE"), "tag"));
            }
        }
        Optional.ofNullable(task.parentId())
                .ifPresent(parent -> tags.add(new Tag(wording.text("subtask.of", "#" + parent), "parent")));
        if (task.subtasks().total() > 0) {
            tags.add(new Tag(
                    wording.text(
                            "subtask.progress",
                            task.subtasks().done(),
                            task.subtasks().total()),
                    ""));
        }
        if (!task.helpers().isEmpty()) {
            tags.add(new Tag(
                    wording.text(
                            "helper.with",
                            wording.list(task.helpers().stream()
                                    .map(PersonName::label)
                                    .toList())),
                    ""));
        }
        task.labels()
                .forEach(label -> tags.add(new Tag(
                        label,
                        "tag tag-label tone-" + setting.colours().apply(label).tone())));
        return tags;
    }

    private static Tag dueTag(LocalDate due, boolean open, LocalDate today, Wording wording) {
        String date = due.getYear() == today.getYear() ? wording.shortDate(due) : wording.date(due);
        if (open && due.isBefore(today)) {
            return new Tag(wording.text("due.overdueSince", date), "tag tag-danger due");
        }
        return open && due.equals(today)
                ? new Tag(wording.text("due.TODAY"), "tag tag-warning due")
                : new Tag(wording.text("due.on", date), "tag due");
    }
}
