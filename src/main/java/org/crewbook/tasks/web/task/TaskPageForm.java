package org.crewbook.tasks.web.task;

import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.tasks.application.TaskEdit;
import org.crewbook.tasks.application.TaskPlacement;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.DetailChanges;
import org.crewbook.tasks.domain.Label;
import org.crewbook.tasks.domain.WhenFull;
import org.jspecify.annotations.Nullable;

/**
 * The fields of all the small forms on a task's page.
 *
 * @param edit the form that stands open: a field's name, or a comment's id
 * @param was what a field that is changed in place held when its form was shown
 */
record TaskPageForm(
        @Nullable String edit,
        @Nullable String was,
        @Nullable String assigneeId,
        @Nullable String queue,
        @Nullable String step,
        @Nullable String text,
        @Nullable String rewritten,
        @Nullable String subtask,
        @Nullable String blockerId,
        @Nullable String helperId,
        @Nullable String title,
        @Nullable String start,
        @Nullable String due,
        @Nullable String priority,
        @Nullable String labels,
        @Nullable String projectId,
        @Nullable String columnId,
        @Nullable String parentId) {

    static final TaskPageForm NOTHING = opening(null);

    static TaskPageForm opening(@Nullable String edit) {
        return new TaskPageForm(
                edit, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
                null);
    }

    /** Each field that can be changed in place, as its form holds it. */
    static Map<String, String> valuesOf(TaskView task) {
        return Map.of(
                "title", task.title(),
                "start", Objects.toString(task.start(), ""),
                "due", Objects.toString(task.due(), ""),
                "priority", task.priority().name(),
                "labels", String.join(", ", task.labels()),
                "projectId", Objects.toString(task.projectId(), ""),
                "columnId", Objects.toString(task.columnId(), ""),
                "parentId", Objects.toString(task.parentId(), ""));
    }

    /** With or without its sign. */
    static long taskNumber(String field, @Nullable String typed) {
        return Fields.number(field, Fields.filled(field, typed).replaceFirst("^[#＃]", ""));
    }

    /** Only the field that stood open. */
    TaskEdit change() {
        DetailChanges details = new DetailChanges(
                ifOpen("title", () -> title),
                Change.none(),
                ifOpen("start", () -> start),
                ifOpen("due", () -> due),
                ifOpen("priority", () -> priority),
                ifOpen("labels", () -> Label.separate(labels)));
        TaskPlacement placement = new TaskPlacement(
                Change.none(),
                ifOpen("projectId", () -> Fields.uuidIfGiven("projectId", projectId)),
                ifOpen("columnId", () -> Fields.uuid("columnId", columnId)),
                ifOpen(
                        "parentId",
                        () -> Fields.given(parentId)
                                .map(typed -> taskNumber("parentId", typed))
                                .orElse(null)));
        return new TaskEdit(details, placement, Change.none(), WhenFull.QUEUE);
    }

    private <T> Change<T> ifOpen(String field, Supplier<@Nullable T> value) {
        return field.equals(edit) ? Change.to(value.get()) : Change.none();
    }
}
