package org.crewbook.tasks.web;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.Slots;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.Priority;
import org.crewbook.tasks.domain.TaskState;
import org.jspecify.annotations.Nullable;

/**
 * A task with everything worked out, so that the template of a 50-row list only has to print.
 *
 * @param holder whoever has it, in a slot or in their queue
 * @param tags its due date, priority, project and labels
 */
public record TaskRow(
        long id,
        String title,
        boolean open,
        boolean waiting,
        String state,
        String createdAt,
        String time,
        @Nullable Slots holder,
        List<Tag> tags) {

    /** A word beside a task, and its class in the stylesheet. */
    public record Tag(String text, String look) {}

    static TaskRow of(TaskView task, Map<PersonId, Slots> slots, LocalDate today, Wording wording) {
        return new TaskRow(
                task.id(),
                task.title(),
                task.state() == TaskState.OPEN,
                task.waitingFor() != null,
                wording.text("task.state." + task.state()),
                task.createdAt().toString(),
                wording.time(task.createdAt()),
                task.holder().map(PersonName::id).map(slots::get).orElse(null),
                tagsOf(task, today, wording));
    }

    public boolean isUpForGrabs() {
        return open && holder == null;
    }

    private static List<Tag> tagsOf(TaskView task, LocalDate today, Wording wording) {
        List<Tag> tags = new ArrayList<>();
        Optional.ofNullable(task.due())
                .ifPresent(due -> tags.add(dueTag(due, task.state() == TaskState.OPEN, today, wording)));
        if (task.priority() != Priority.NORMAL) {
            tags.add(new Tag(
                    wording.text("priority." + task.priority()),
                    task.priority() == Priority.LOW ? "tag" : "tag tag-strong"));
        }
        Optional.ofNullable(task.reward())
                .ifPresent(reward -> tags.add(
                        new Tag(wording.text("reward." + reward.status(), reward.amount()), "tag tag-accent reward")));
        Optional.ofNullable(task.project()).ifPresent(project -> tags.add(new Tag(project, "project")));
        task.labels().forEach(label -> tags.add(new Tag(label, "tag tag-label")));
        return tags;
    }

    private static Tag dueTag(LocalDate due, boolean open, LocalDate today, Wording wording) {
        String date = due.getYear() == today.getYear() ? wording.shortDate(due) : wording.date(due);
        if (open && due.isBefore(today)) {
            return new Tag(wording.text("due.overdueSince", date), "tag tag-danger");
        }
        return open && due.equals(today)
                ? new Tag(wording.text("due.TODAY"), "tag tag-warning")
                : new Tag(wording.text("due.on", date), "tag");
    }
}
