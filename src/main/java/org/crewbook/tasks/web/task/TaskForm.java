package org.crewbook.tasks.web.task;

import java.util.Objects;
import java.util.Optional;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Merged;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.shared.Change;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.application.TaskEdit;
import org.crewbook.tasks.application.TaskPlacement;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.DetailChanges;
import org.crewbook.tasks.domain.Label;
import org.crewbook.tasks.domain.Priority;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.WhenFull;
import org.jspecify.annotations.Nullable;

record TaskForm(
        @Nullable String title,
        @Nullable String description,
        @Nullable String assigneeId,
        @Nullable String queue,
        @Nullable String start,
        @Nullable String due,
        @Nullable String priority,
        @Nullable String project,
        @Merged(asSet = true) @Nullable String labels,
        @Nullable String shownAssigneeId,
        @Nullable String version) {

    static TaskForm of(TaskView task) {
        return new TaskForm(
                task.title(),
                task.description(),
                task.holder().map(holder -> holder.id().toString()).orElse(""),
                task.waitingFor() == null ? null : "on",
                Objects.toString(task.start(), ""),
                Objects.toString(task.due(), ""),
                task.priority().name(),
                task.project(),
                String.join(", ", task.labels()),
                task.holder().map(holder -> holder.id().toString()).orElse(""),
                Long.toString(task.version()));
    }

    TaskEdit edit() {
        DetailChanges details = new DetailChanges(
                Change.to(title),
                Change.to(description),
                start == null ? Change.none() : Change.to(start),
                Change.to(due),
                Change.to(priority),
                Change.to(Label.separate(labels)));
        // A menu that was left alone must not undo what someone else did to the task meanwhile.
        Change<PersonId> assignee = assigneeId != null && assigneeId.equals(shownAssigneeId)
                ? Change.none()
                : Change.to(PersonId.chosen("assigneeId", assigneeId));
        return new TaskEdit(details, TaskPlacement.inProjectCalled(project), assignee, WhenFull.queueIf(queue != null));
    }

    static Form editing(TaskView saved, PageContext context) {
        Wording wording = context.wording();
        return context.editForm(of(saved), TaskDetails.TITLE, TaskDetails.DESCRIPTION, TaskPlacement.PROJECT)
                .savedAs("assigneeId", saved.holder().map(PersonName::label).orElse(wording.text("task.unassigned")))
                .savedAs(
                        "due",
                        Optional.ofNullable(saved.due()).map(wording::date).orElse(""))
                .savedAs(
                        "start",
                        Optional.ofNullable(saved.start()).map(wording::date).orElse(""))
                .savedAs("priority", wording.text("priority." + saved.priority()));
    }

    Form shownOn(PageContext context) {
        return context.form(this, TaskDetails.TITLE, TaskDetails.DESCRIPTION, TaskPlacement.PROJECT)
                .orElse("priority", Priority.NORMAL.name());
    }
}
