package org.crewbook.tasks.application.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.Parameter;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.platform.database.Listing;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.TextRule;
import org.crewbook.tasks.domain.TaskState;
import org.crewbook.tasks.domain.project.ProjectDetails;
import org.jspecify.annotations.Nullable;

/** Which tasks a list holds and in what order, as its address says it: the same for the page and the API. */
public record TaskFilter(
        @Parameter(description = "OPEN or COMPLETED") @Nullable
        String state,

        @Parameter(description = "A person's id, me, or none") @Nullable
        String assignee,

        @Parameter(description = "Assigned to, waiting for or helped by: a person's id, me, or none") @Nullable
        String holder,

        @Nullable String label,
        @Nullable String project,

        @Parameter(description = "OVERDUE, TODAY, WEEK (the next seven days) or NONE") @Nullable
        String due,

        @Parameter(description = "Words, or their beginnings; or #42 for a task by number") @Nullable
        String q,

        @Parameter(description = "NEWEST, OLDEST, DUE, PRIORITY or QUEUE") @Nullable
        String sort,

        @Nullable String projectId,
        @Nullable String columnId,

        @Parameter(description = "The subtasks of this task") @Nullable
        String parentId) {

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

    public static TaskFilter upForGrabs(@Nullable String projectId) {
        return new TaskFilter("OPEN", null, "none", null, null, null, null, "PRIORITY", projectId, null, null);
    }

    public static TaskFilter ofProject(UUID id) {
        return new TaskFilter(null, null, null, null, null, null, null, null, id.toString(), null, null);
    }

    public static TaskFilter searching(String words) {
        return new TaskFilter(null, null, null, null, null, null, words, null, null, null, null);
    }

    /** The most pressing first, or in a done column the newest. */
    public TaskFilter inColumn(ProjectView.Column column) {
        return new TaskFilter(
                column.done() ? "COMPLETED" : "OPEN",
                assignee,
                holder,
                label,
                project,
                due,
                q,
                column.done() ? "NEWEST" : "PRIORITY",
                projectId,
                column.id().toString(),
                parentId);
    }

    /** Whether it asks for less than all of a project, or than everything. */
    public boolean narrows() {
        return isGiven(state, assignee, holder, label, project, due, q, columnId, parentId);
    }

    /** As an address has it, without the question mark. */
    public String asQuery() {
        List<String> names = List.of(
                "state",
                "assignee",
                "holder",
                "label",
                "project",
                "due",
                "q",
                "sort",
                "projectId",
                "columnId",
                "parentId");
        List<@Nullable String> values =
                Arrays.asList(state, assignee, holder, label, project, due, q, sort, projectId, columnId, parentId);
        return IntStream.range(0, names.size())
                .boxed()
                .flatMap(index -> Fields.given(values.get(index))
                        .map(value -> names.get(index) + "=" + URLEncoder.encode(value, UTF_8))
                        .stream())
                .collect(Collectors.joining("&"));
    }

    /** Whether {@link TaskFinder} can answer it: the newest tasks with some words, a label or a holder, perhaps in one state. */
    boolean isALookUp() {
        return isGiven(q, label, holder)
                && !"none".equals(holder)
                && !isGiven(assignee, project, due, projectId, columnId, parentId)
                && chosenSort() == Sort.NEWEST
                && number().isEmpty();
    }

    /** What is searched for, unless that is a task's number. */
    Optional<String> words() {
        return Fields.given(QUERY.accept(q)).filter(typed -> number().isEmpty());
    }

    Optional<TaskState> chosenState() {
        return "ALL".equals(state) ? Optional.empty() : Fields.optionalChoice("state", state, TaskState.class);
    }

    Optional<PersonId> chosenHolder(Actor reader) {
        return Optional.ofNullable(person("holder", holder, reader));
    }

    Optional<String> foldedLabel() {
        return Optional.ofNullable(folded("label", label));
    }

    Sort chosenSort() {
        return Fields.optionalChoice("sort", sort, Sort.class).orElse(Sort.NEWEST);
    }

    static boolean isGiven(@Nullable String... values) {
        return Stream.of(values).anyMatch(value -> Fields.given(value).isPresent());
    }

    /** All but its {@link #words}. */
    void applyTo(Listing<?> tasks, Actor reader, Supplier<LocalDate> today) {
        tasks.where("t.state = :state", "state", chosenState().orElse(null));
        if ("none".equals(assignee)) {
            tasks.where("t.assignee_id IS NULL");
        } else {
            tasks.where("t.assignee_id = :assignee", "assignee", person("assignee", assignee, reader));
        }
        if ("none".equals(holder)) {
            tasks.where("t.assignee_id IS NULL AND t.waiting_for_id IS NULL");
        } else {
            tasks.where("t.id IN (" + TaskSql.HELD + ")", "holder", person("holder", holder, reader));
        }
        tasks.where("t.id IN (SELECT task_id FROM task_label WHERE folded = :label)", "label", folded("label", label));
        tasks.where(
                "t.project_id IN (SELECT id FROM project WHERE folded = :project)",
                "project",
                folded("project", project));
        tasks.where("t.project_id = :projectId", "projectId", Fields.uuidIfGiven("projectId", projectId));
        tasks.where(TaskSql.IN_COLUMN, "column", Fields.uuidIfGiven("columnId", columnId));
        tasks.where(
                "t.parent_id = :parent",
                "parent",
                Fields.given(parentId).map(id -> Fields.number("parentId", id)).orElse(null));
        Fields.optionalChoice("due", due, Due.class).ifPresent(when -> whereDue(tasks, when, today.get()));
        tasks.where("t.id = :number", "number", number().orElse(null));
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

    private Optional<Long> number() {
        Matcher number = NUMBER.matcher(QUERY.accept(q));
        return number.matches() ? Optional.of(Long.valueOf(number.group(1))) : Optional.empty();
    }

    private static @Nullable PersonId person(String field, @Nullable String typed, Actor reader) {
        return "me".equals(typed) ? reader.id() : PersonId.chosen(field, typed);
    }

    private static @Nullable String folded(String field, @Nullable String typed) {
        return Fields.given(
                        TextRule.line(field, 0, ProjectDetails.NAME.maximum()).accept(typed))
                .map(Folding::of)
                .orElse(null);
    }
}
