package org.crewbook.tasks.web.overview;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crewbook.platform.pages.Form;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.BulkTaskService;
import org.crewbook.tasks.domain.Label;
import org.jspecify.annotations.Nullable;

/**
 * The fields of the list's small forms: adding a task, saving the filter, and doing one thing to the ticked tasks.
 *
 * @param holders who had each task on the page, as its number, a colon and their id
 */
record ListForm(
        @Nullable String title,
        @Nullable String name,
        @Nullable String ids,
        @Nullable String assigneeId,
        @Nullable String labels,
        @Nullable String toProject,
        @Nullable String dueDate,
        @Nullable String holders) {

    /** Taking something away has to be picked, so that a menu left untouched takes nothing. */
    static final String NONE = "none";

    BulkTaskService.Order orderTo(@Nullable String action) {
        List<Long> tasks =
                Form.valuesOf(ids).stream().map(id -> Fields.number("ids", id)).toList();
        boolean clearsDue = "UNDATE".equals(action);
        BulkTaskService.Action wanted =
                clearsDue ? BulkTaskService.Action.DUE : Fields.choice("action", action, BulkTaskService.Action.class);
        PersonId assignee = wanted != BulkTaskService.Action.ASSIGN || NONE.equals(assigneeId)
                ? null
                : new PersonId(Fields.uuid("assigneeId", assigneeId));
        String value = switch (wanted) {
            case PROJECT ->
                NONE.equals(toProject)
                        ? ""
                        : Fields.uuid("toProject", toProject).toString();
            case DUE ->
                clearsDue
                        ? ""
                        : Fields.date("dueDate", Fields.filled("dueDate", dueDate))
                                .toString();
            default -> "";
        };
        return new BulkTaskService.Order(tasks, wanted, assignee, Label.separate(labels), value, seenWith());
    }

    private Optional<Map<Long, PersonId>> seenWith() {
        return Optional.ofNullable(holders)
                .map(shown -> Form.valuesOf(shown).stream()
                        .map(pair -> pair.split(":", 2))
                        .collect(Collectors.toMap(
                                pair -> Fields.number("ids", pair[0]),
                                pair -> new PersonId(Fields.uuid("ids", pair[pair.length - 1])),
                                (first, again) -> first)));
    }
}
