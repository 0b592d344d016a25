package org.crewbook.tasks.infrastructure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.people.NamedPerson;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Folding;
import org.crewbook.sheets.DateColumn;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.Vocabulary;
import org.crewbook.tasks.application.files.RawComment;
import org.crewbook.tasks.application.files.TaskField;
import org.crewbook.tasks.domain.Priority;

/** Reads a Todoist project. A row is a task, a section, a setting, or a comment on the task above it. */
final class TodoistReader extends SheetReader {
    private static final Pattern LABEL = Pattern.compile("(?:^|\\s)@(\\S+)");
    private static final Pattern ID = Pattern.compile(" ?\\(\\d+\\)$");

    private static final Pattern FILE = Pattern.compile("\\[\\[file \\{(.{0,4000}?)}]]");
    private static final Pattern NAME_OR_ADDRESS = Pattern.compile("\"file_(?:name|url)\": ?\"([^\"]*+)\"");

    private final List<Integer> types;
    private final List<Integer> authors;
    private final List<Integer> deadlines;
    private final List<Integer> indents;

    /** The tasks that the next may be indented under, outermost first. */
    private final List<RawTask> above = new ArrayList<>();

    TodoistReader(TaskSheet tasks) {
        super(tasks);
        types = sheet.used(sheet.headed("Type"));
        authors = sheet.used(sheet.headed("Author"));
        deadlines = sheet.used(sheet.headed("Deadline"));
        indents = sheet.used(sheet.headed("Indent"));
        Stream.of("Date lang", "Deadline lang", "Timezone").map(sheet::headed).forEach(sheet::used);
    }

    @Override
    void read(Sheet.Row row) {
        String type = Vocabulary.plain(first(row, types));
        String content = tidy(row, TaskField.TITLE);
        if (type.equals("task")) {
            super.read(row);
        } else if (type.equals("note") && !drafts.isEmpty()) {
            RawTask task = drafts.get(drafts.size() - 1);
            Optional<NamedPerson> author = person(first(row, authors), "");
            task.comments = task.comments.isEmpty() ? new ArrayList<>() : task.comments;
            count(1);
            task.comments.add(new RawComment(() -> author, tidy(row, TaskField.DUE), withFilesNamed(content)));
        } else if (!type.equals("meta")) {
            warnings.onLine("IMPORT.NOT_A_TASK", row.line(), content);
        }
    }

    @Override
    RawTask adjusted(RawTask draft, Sheet.Row row) {
        draft.labels = Stream.concat(
                        draft.labels.stream(),
                        LABEL.matcher(draft.title).results().map(label -> label.group(1)))
                .toList();
        draft.title = Fields.given(LABEL.matcher(draft.title).replaceAll("")).orElse(draft.title);
        if (!first(row, deadlines).isEmpty() && !DateColumn.isJustADate(draft.due)) {
            draft.due = first(row, deadlines);
        } else if (!first(row, deadlines).isEmpty()) {
            warnings.onLine("IMPORT.SECOND_DATE", row.line(), first(row, deadlines));
        }
        indent(draft, first(row, indents));
        return draft;
    }

    /** A task has no id in the file, so its line stands in for one. */
    private void indent(RawTask draft, String indent) {
        int depth = indent.matches("[1-9]([.,]0+)?") ? indent.charAt(0) - '1' : 0;
        above.subList(Math.min(depth, above.size()), above.size()).clear();
        draft.alias = "line " + draft.line;
        draft.parent = above.isEmpty() ? "" : above.get(above.size() - 1).alias;
        above.add(draft);
    }

    /** An attachment stays behind, so its comment keeps its name and address. */
    private static String withFilesNamed(String comment) {
        return FILE.matcher(comment)
                .replaceAll(file -> Matcher.quoteReplacement(NAME_OR_ADDRESS
                        .matcher(file.group(1))
                        .results()
                        .map(part -> part.group(1).replace("\\/", "/"))
                        .collect(Collectors.joining(" "))));
    }

    /** 1 is the highest, and 4 is a task that was given none. */
    @Override
    Priority priority(Sheet.Row row) {
        return switch (Folding.of(tidy(row, TaskField.PRIORITY)).replaceFirst("[.,]0+$", "")) {
            case "1" -> Priority.URGENT;
            case "2" -> Priority.HIGH;
            case "3", "4" -> Priority.NORMAL;
            default -> super.priority(row);
        };
    }

    @Override
    Optional<NamedPerson> person(String name, String email) {
        return super.person(ID.matcher(name).replaceFirst(""), email);
    }
}
