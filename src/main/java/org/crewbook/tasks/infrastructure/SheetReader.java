package org.crewbook.tasks.infrastructure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crewbook.people.NamedPerson;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Fields;
import org.crewbook.sheets.DateColumn;
import org.crewbook.sheets.HeadedSheet;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.Vocabulary;
import org.crewbook.sheets.Warnings;
import org.crewbook.tasks.application.files.ListCells;
import org.crewbook.tasks.application.files.RawComment;
import org.crewbook.tasks.application.files.TaskField;
import org.crewbook.tasks.application.files.TaskSource;
import org.crewbook.tasks.domain.Priority;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.detail.DetailRules;

/** Reads a sheet with a task in each row. That is all that Asana and Kanboard need; other programs' readers add their own ways. */
class SheetReader {
    private static final Pattern BETWEEN_LABELS = Pattern.compile("[,，、،;；\n]");
    private static final Pattern BETWEEN_NAMES = Pattern.compile("[;、\n]| & | and | / ");

    final HeadedSheet sheet;
    final Warnings warnings = new Warnings();
    final List<RawTask> drafts = new ArrayList<>();
    private final TaskSheet tasks;
    private final boolean fromAsana;
    private final List<Integer> ids;
    private final List<Integer> usernames;
    private final List<Integer> otherDates;
    private final PlanningColumns planning;
    private final Set<String> datesElsewhere = new LinkedHashSet<>();
    private final Map<String, Boolean> states = new HashMap<>();
    private final Map<NamedPerson, Optional<NamedPerson>> people = new HashMap<>();
    private int parts;

    SheetReader(TaskSheet tasks) {
        this.tasks = tasks;
        this.fromAsana = tasks.source() == TaskSource.ASANA;
        this.sheet = tasks.sheet();
        this.ids = sheet.used(tasks.named(List.of(KanboardColumns.ID), "task.ID"));
        this.usernames = sheet.used(tasks.named(List.of(KanboardColumns.USERNAME), "task.USERNAME"));
        this.otherDates = tasks.named(KanboardColumns.OTHER_DATES, "task.START", "task.UPDATED");
        this.planning = new PlanningColumns(tasks);
    }

    static SheetReader of(TaskSheet tasks) {
        return switch (tasks.source()) {
            case CREWBOOK -> new CrewbookExportReader(tasks);
            case TODOIST -> new TodoistReader(tasks);
            case JIRA -> new JiraReader(tasks);
            case REDMINE -> new RedmineReader(tasks);
            default -> new SheetReader(tasks);
        };
    }

    void readAll() {
        Sheet.Row[] last = new Sheet.Row[1];
        sheet.read(
                row -> {
                    read(row);
                    last[0] = row;
                },
                warnings);
        if (drafts.size() > 1 && drafts.get(drafts.size() - 1).line == last[0].line() && isTotal(last[0])) {
            warnings.onLine("IMPORT.NOT_A_TASK", last[0].line(), drafts.remove(drafts.size() - 1).title);
        }
    }

    void read(Sheet.Row row) {
        requireNoSwallowedRow(row);
        RawTask draft = new RawTask(row.line());
        draft.sourceId = first(row, ids);
        draft.title = text(row, TaskField.TITLE);
        draft.description = text(row, TaskField.DESCRIPTION);
        draft.due = tidy(row, TaskField.DUE);
        draft.created = tidy(row, TaskField.CREATED);
        draft.finished = tidy(row, TaskField.COMPLETED);
        draft.completed = isCompleted(row);
        List<String> names =
                namesIn(Fields.given(tidy(row, TaskField.ASSIGNEE)).orElseGet(() -> first(row, usernames)));
        draft.assignee = person(names.get(0), tidy(row, TaskField.EMAIL));
        draft.helpers = Stream.concat(
                        names.stream().skip(1).map(name -> person(name.strip(), "")),
                        planning.helpersIn(row).map(helper -> person(helper.name(), helper.email())))
                .flatMap(Optional::stream)
                .toList();
        planning.read(row, draft);
        draft.project = text(row, TaskField.PROJECT);
        draft.priority = priority(row);
        draft.labels = texts(row, TaskField.LABELS)
                .flatMap(this::labelsIn)
                .limit(DetailRules.MOST_STEPS)
                .toList();
        draft.checklist = texts(row, TaskField.CHECKLIST)
                .flatMap(cell -> ListCells.checklistIn(cell).stream())
                .toList();
        draft.comments = texts(row, TaskField.COMMENTS)
                .flatMap(cell -> commentsIn(cell).stream())
                .toList();
        otherDates.forEach(column ->
                datesElsewhere.add(DateColumn.withoutTime(row.cell(column).text())));
        count(draft.checklist.size()
                + draft.comments.size()
                + draft.labels.size()
                + draft.helpers.size()
                + draft.columnsOfProject.size());
        drafts.add(adjusted(draft, row));
    }

    /** They cost far more memory than their few bytes in the file. */
    final void count(int more) {
        parts += more;
        if (parts > RawTask.MOST_PARTS) {
            throw FileRefusals.past("IMPORT.TOO_MANY_PARTS", RawTask.MOST_PARTS);
        }
    }

    /** "Ann Lee, Bob Ray" are two, and "Lee, Ann" is one. There is always one, if only an empty one. */
    List<String> namesIn(String cell) {
        String separated = cell.matches("[^,]{1,60} [^,]{1,60}, ?[^, ]+ (?s).*") ? cell.replace(',', ';') : cell;
        return List.of(BETWEEN_NAMES.split(separated, TaskManager.MOST_HELPERS + 2));
    }

    /** Two ditto marks are a pair of quotes, and swallow the row between them. */
    void requireNoSwallowedRow(Sheet.Row row) {
        if (sheet.isSeparated()
                && row.written().stream()
                        .anyMatch(cell -> cell.length() > 1
                                && cell.indexOf('\n') >= 0
                                && "\t,;\n".indexOf(cell.charAt(0)) >= 0
                                && "\t,;".indexOf(cell.charAt(cell.length() - 1)) >= 0)) {
            throw FileRefusals.malformed(row.line());
        }
    }

    RawTask adjusted(RawTask draft, Sheet.Row row) {
        return draft;
    }

    /** With no state, a date of completion says so. A word that we do not know leaves the task open. */
    boolean isCompleted(Sheet.Row row) {
        // In Asana a column called Status is the team's own, and says nothing once a task has been completed.
        boolean byDate = tidy(row, TaskField.STATE).isEmpty()
                || (fromAsana && !tidy(row, TaskField.COMPLETED).isEmpty());
        String state = tidy(row, byDate ? TaskField.COMPLETED : TaskField.STATE);
        return !state.isEmpty()
                && states.computeIfAbsent(state, word -> {
                    boolean completed = Vocabulary.means("state.COMPLETED", word) || DateColumn.isJustADate(word);
                    if (!completed && !Vocabulary.means("state.OPEN", word)) {
                        warnings.onLine("IMPORT.UNKNOWN_STATE", row.line(), word);
                    }
                    return completed;
                });
    }

    Priority priority(Sheet.Row row) {
        String word = tidy(row, TaskField.PRIORITY);
        return word.isEmpty()
                ? Priority.NORMAL
                : Vocabulary.among(Priority.values(), "priority.", word).orElseGet(() -> {
                    // Kanboard's number for "none".
                    if (!word.equals("0")) {
                        warnings.onLine("IMPORT.UNKNOWN_PRIORITY", row.line(), word);
                    }
                    return Priority.NORMAL;
                });
    }

    Stream<String> labelsIn(String cell) {
        return BETWEEN_LABELS.splitAsStream(cell);
    }

    List<RawComment> commentsIn(String cell) {
        return ListCells.commentsIn(cell, RawTask.MOST_PARTS);
    }

    /** What a cell of text says. */
    String textIn(Sheet.Row row, int column) {
        return row.cell(column).text();
    }

    /** One object for each person, however many rows name them. */
    Optional<NamedPerson> person(String name, String email) {
        return people.computeIfAbsent(
                new NamedPerson(name, email),
                written -> Vocabulary.means("task.NOBODY", name) ? Optional.empty() : NamedPerson.of(name, email));
    }

    final Set<String> datesElsewhere() {
        return datesElsewhere;
    }

    final String tidy(Sheet.Row row, TaskField field) {
        return first(row, tasks.columnsOf(field));
    }

    static String first(Sheet.Row row, List<Integer> columns) {
        return columns.isEmpty() ? "" : row.cell(columns.get(0)).text();
    }

    /** The word, and otherwise only numbers. */
    private static boolean isTotal(Sheet.Row row) {
        List<String> words = row.cells().stream()
                .filter(cell -> !cell.matches("[\\d.,\\s-]*"))
                .toList();
        return words.size() == 1 && Vocabulary.means("task.TOTAL", words.get(0));
    }

    private String text(Sheet.Row row, TaskField field) {
        return tasks.columnsOf(field).isEmpty()
                ? ""
                : textIn(row, tasks.columnsOf(field).get(0));
    }

    private Stream<String> texts(Sheet.Row row, TaskField field) {
        return tasks.columnsOf(field).stream()
                .map(column -> textIn(row, column))
                .filter(text -> !text.isEmpty());
    }
}
