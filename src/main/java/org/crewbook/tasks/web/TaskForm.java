package org.crewbook.tasks.web;

import java.util.Objects;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.TaskEdit;
import org.crewbook.tasks.application.TaskView;
import org.crewbook.tasks.domain.TaskDetails;
import org.jspecify.annotations.Nullable;

record TaskForm(
        @Nullable String title,
        @Nullable String description,
        @Nullable String assigneeId,
        @Nullable String version) {

    static TaskForm of(TaskView task) {
        return new TaskForm(
                task.title(),
                task.description(),
                Objects.toString(task.assigneeId(), ""),
                Long.toString(task.version()));
    }

    TaskDetails details() {
        return TaskDetails.typed(title, description);
    }

    @Nullable
    PersonId assignee() {
        return PersonId.chosen("assigneeId", assigneeId);
    }

    TaskEdit edit() {
        return new TaskEdit(
                Fields.number("version", version), Change.to(title), Change.to(description), Change.to(assignee()));
    }

    Form shownOn(Visit visit) {
        return visit.form(this, TaskDetails.TITLE, TaskDetails.DESCRIPTION);
    }
}
