package org.crewbook.tasks.infrastructure;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crewbook.sheets.HeadedSheet;
import org.crewbook.sheets.Vocabulary;
import org.crewbook.tasks.application.files.TaskColumns;
import org.crewbook.tasks.application.files.TaskField;
import org.crewbook.tasks.application.files.TaskSource;

/** A sheet of tasks that has been opened: what wrote it, and which of its columns hold each field. */
final class TaskSheet {
    /** Each Jira project names its own statuses, but they all fall into three categories. */
    static final String JIRA_CATEGORY = "Status Category";

    private static final List<String> KEYS = Arrays.stream(TaskField.values())
            .filter(field -> field != TaskField.TITLE)
            .map(TaskField::key)
            .toList();
    private static final List<String> TITLES = List.of(TaskField.TITLE.key(), "task.VAGUE_TITLE");

    private final HeadedSheet sheet;
    private final TaskSource source;
    private final boolean byPlace;
    private final Map<TaskField, List<Integer>> columns = new EnumMap<>(TaskField.class);

    TaskSheet(byte[] file, TaskColumns asked) {
        this.sheet = HeadedSheet.of(file, asked.encoding(), TaskSheet::sense);
        TaskSource byHeaders = sourceOf(sheet);
        this.byPlace = byHeaders == TaskSource.SHEET && KanboardColumns.fit(sheet);
        this.source = byPlace ? TaskSource.KANBOARD : byHeaders;
        for (TaskField field : TaskField.values()) {
            columns.put(field, sheet.chosen(field.parameter(), asked.of(field), find(field)));
        }
    }

    HeadedSheet sheet() {
        return sheet;
    }

    TaskSource source() {
        return source;
    }

    /** The columns with a header for that key, or those where Kanboard has it. */
    List<Integer> named(List<Integer> inKanboard, String... keys) {
        return byPlace
                ? inKanboard
                : Arrays.stream(keys).flatMap(key -> sheet.named(key).stream()).toList();
    }

    List<Integer> columnsOf(TaskField field) {
        return columns.getOrDefault(field, List.of());
    }

    /** It has what a list of members has, and nothing that only a task would. */
    boolean isLikePeople(TaskColumns asked) {
        return asked.titleColumn() == null
                && sheet.named(TaskField.TITLE.key()).isEmpty()
                && !sheet.named("person.EMAIL", "person.ROLE", "person.SURNAME", "person.PHONE", "person.JOINED_ON")
                        .isEmpty()
                && Stream.of(TaskField.ASSIGNEE, TaskField.DUE, TaskField.PROJECT, TaskField.PRIORITY)
                        .allMatch(field -> columnsOf(field).isEmpty());
    }

    /** A header needs a column for the title; a row of data seldom has a cell that could be one. */
    private static int sense(List<String> cells) {
        return Vocabulary.countIn(cells, KEYS) + (Vocabulary.countIn(cells, TITLES) > 0 ? 2 : 0);
    }

    /** The columns that hold a field, unless a person says otherwise. */
    private List<Integer> find(TaskField field) {
        return switch (source) {
            case TODOIST -> inTodoist(field);
            case JIRA -> inJira(field);
            case REDMINE -> inRedmine(field);
            default -> byPlace ? KanboardColumns.of(field) : inAnySheet(field);
        };
    }

    private List<Integer> inTodoist(TaskField field) {
        return switch (field) {
            case TITLE -> sheet.headed("Content");
            case DUE -> sheet.headed("Date");
            default -> inAnySheet(field);
        };
    }

    private List<Integer> inJira(TaskField field) {
        List<Integer> category = sheet.headed(JIRA_CATEGORY);
        return field == TaskField.STATE && !category.isEmpty() ? category : inAnySheet(field);
    }

    /** Some of its words mean something else in a hand-kept sheet: in Turkish it calls the description a comment. */
    private List<Integer> inRedmine(TaskField field) {
        List<Integer> own = sheet.named("redmine." + field.name());
        if (!own.isEmpty()) {
            return own;
        }
        return field == TaskField.DUE ? sheet.named(field.key()) : inAnySheet(field);
    }

    private List<Integer> inAnySheet(TaskField field) {
        List<Integer> found = switch (field) {
            case TITLE -> sheet.named(field.key(), "task.VAGUE_TITLE");
            case DESCRIPTION, DUE -> sheet.named(field.key(), "task.VAGUE_" + field.name());
            default -> sheet.named(field.key());
        };
        List<Integer> free = found.stream()
                .filter(column -> columns.values().stream().noneMatch(taken -> taken.contains(column)))
                .toList();
        return field == TaskField.LABELS || field == TaskField.COMMENTS
                ? free
                : free.stream().limit(1).toList();
    }

    /** Each program has a header or two that a hand-kept sheet would not. */
    private static TaskSource sourceOf(HeadedSheet sheet) {
        Predicate<String> has = header -> !sheet.headed(header).isEmpty();
        if (has.test(TaskSource.OWN_NUMBER)) {
            return TaskSource.CREWBOOK;
        }
        if (has.test("Type")
                && has.test("Content")
                && (has.test("Indent") || has.test("Responsible") || has.test("Date lang"))) {
            return TaskSource.TODOIST;
        }
        if (has.test("Summary") && (has.test("Issue key") || has.test("Issue id"))) {
            return TaskSource.JIRA;
        }
        if (has.test("Task ID") && has.test("Completed At") && has.test("Name")) {
            return TaskSource.ASANA;
        }
        if (has.test("Swimlane") && has.test("Task Id")) {
            return TaskSource.KANBOARD;
        }
        return has.test("#")
                        && !sheet.named("redmine.TRACKER").isEmpty()
                        && !sheet.named("redmine.SUBJECT").isEmpty()
                ? TaskSource.REDMINE
                : TaskSource.SHEET;
    }
}
