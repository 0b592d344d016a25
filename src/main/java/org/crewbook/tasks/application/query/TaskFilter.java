package org.crewbook.tasks.application.query;

import io.swagger.v3.oas.annotations.Parameter;
import java.time.LocalDate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.TextRule;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.TaskState;
import org.jspecify.annotations.Nullable;

/** Which tasks a list holds and in what order, as its address says it: the same for the page and the API. */
public record TaskFilter(
        @Parameter(description = "OPEN or COMPLETED") @Nullable
        String state,

        @Parameter(description = "A person's id, me, or none") @Nullable
        String assignee,

        @Parameter(description = "Assigned to or waiting for: a person's id, me, or none") @Nullable
        String holder,

        @Nullable String label,
        @Nullable String project,

        @Parameter(description = "OVERDUE, TODAY, WEEK (the next seven days) or NONE") @Nullable
        String due,

        @Parameter(description = "Words, or their beginnings; or #42 for a task by number") @Nullable
        String q,

        @Parameter(description = "NEWEST, OLDEST, DUE, PRIORITY or QUEUE") @Nullable
        String sort) {

    public static final TaskFilter UP_FOR_GRABS =
            new TaskFilter("OPEN", null, "none", null, null, null, null, "PRIORITY");
    public static final TextRule QUERY = TextRule.line("q", 0, 100);

    private static final Pattern NUMBER = Pattern.compile("#([0-9]{1,18})");

    /** When a task is due. */
    public enum Due {
        OVERDUE,
        TODAY,
        WEEK,
        NONE
    }

    /** The orders of a list. Ties go newest first. */
    public enum Sort {
        NEWEST,
        OLDEST,
        DUE,
        PRIORITY,
        /** Tasks in a slot, then those waiting, in their turn. */
        QUEUE
    }

    public boolean narrows() {
        return Stream.of(state, assignee, holder, label, project, due, q)
                .anyMatch(value -> Fields.given(value).isPresent());
    }

    ListOrder order() {
        return switch (Fields.optionalChoice("sort", sort, Sort.class).orElse(Sort.NEWEST)) {
            case NEWEST -> ListOrder.newestFirst("t.id");
            case OLDEST -> ListOrder.oldestFirst("t.id");
            case DUE ->
                ListOrder.ranked(
                        "COALESCE(EXTRACT(YEAR FROM t.due) * 10000 + EXTRACT(MONTH FROM t.due) * 100 + EXTRACT(DAY FROM t.due), 99999999)",
                        "t.id");
            case PRIORITY ->
                ListOrder.ranked(
                        "(CASE t.priority WHEN 'URGENT' THEN 0 WHEN 'HIGH' THEN 1 WHEN 'NORMAL' THEN 2 ELSE 3 END)",
                        "t.id");
            case QUEUE -> ListOrder.ranked("t.queue_position", "t.id");
        };
    }

    void applyTo(Listing<?> tasks, Actor reader, Supplier<LocalDate> today) {
        tasks.where(
                "t.state = :state",
                "state",
                "ALL".equals(state)
                        ? null
                        : Fields.optionalChoice("state", state, TaskState.class).orElse(null));
        if ("none".equals(assignee)) {
            tasks.where("t.assignee_id IS NULL");
        } else {
            tasks.where("t.assignee_id = :assignee", "assignee", person("assignee", assignee, reader));
        }
        if ("none".equals(holder)) {
            tasks.where("t.assignee_id IS NULL AND t.waiting_for_id IS NULL");
        } else {
            tasks.where(
                    "t.id IN (SELECT id FROM task WHERE assignee_id = :holder UNION ALL SELECT id FROM task WHERE waiting_for_id = :holder)",
                    "holder",
                    person("holder", holder, reader));
        }
        tasks.where("t.id IN (SELECT task_id FROM task_label WHERE folded = :label)", "label", folded("label", label));
        tasks.where("t.project_folded = :project", "project", folded("project", project));
        Fields.optionalChoice("due", due, Due.class).ifPresent(when -> whereDue(tasks, when, today.get()));
        Fields.given(QUERY.accept(q)).ifPresent(words -> whereFound(tasks, words));
    }

    private static void whereDue(Listing<?> tasks, Due when, LocalDate today) {
        tasks.with("today", today)
                .with("inAWeek", today.plusWeeks(1))
                .where(
                        switch (when) {
                            case OVERDUE -> "t.due < :today AND t.state = 'OPEN'";
                            case TODAY -> "t.due = :today";
                            case WEEK -> "t.due >= :today AND t.due < :inAWeek";
                            case NONE -> "t.due IS NULL";
                        });
    }

    private static void whereFound(Listing<?> tasks, String words) {
        Matcher number = NUMBER.matcher(words);
        if (number.matches()) {
            tasks.where("t.id = :number", "number", Long.parseLong(number.group(1)));
        } else {
            SearchIndex.narrow(tasks, words);
        }
    }

    private static @Nullable PersonId person(String field, @Nullable String typed, Actor reader) {
        return "me".equals(typed) ? reader.id() : PersonId.chosen(field, typed);
    }

    private static @Nullable String folded(String field, @Nullable String typed) {
        return Fields.given(
                        TextRule.line(field, 0, TaskDetails.PROJECT.maximum()).accept(typed))
                .map(Folding::of)
                .orElse(null);
    }
}
