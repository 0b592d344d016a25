package org.crewbook.tasks.infrastructure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crewbook.shared.Fields;
import org.crewbook.sheets.DateColumn;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.Warnings;
import org.crewbook.tasks.application.files.RawComment;

/** Reads Jira's issues. Labels and comments each repeat their column, and a comment names its author by account. */
final class JiraReader extends SheetReader {
    private static final Pattern COMMENT = Pattern.compile("(?s)([^;\n]{6,40});([^;\n]{0,200});(.*)");

    private static final Pattern MENTION = Pattern.compile("\\[~accountid:([\\w:-]{1,128})]");

    private final List<Integer> resolutions;
    private final List<Integer> numbers;
    private final Map<Integer, Integer> nameColumnsById = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private boolean knowsAllNames;

    JiraReader(TaskSheet tasks) {
        super(tasks);
        resolutions = sheet.used(sheet.headed("Resolution"));
        numbers = sheet.used(sheet.headed("Issue id"));
        for (String role : List.of("Assignee", "Reporter", "Creator", "Watchers", "Project lead")) {
            List<Integer> ids = sheet.used(sheet.headed(role + " Id"));
            List<Integer> people = sheet.headed(role);
            IntStream.range(0, Math.min(ids.size(), people.size()))
                    .forEach(index -> nameColumnsById.put(ids.get(index), people.get(index)));
        }
    }

    @Override
    boolean isCompleted(Sheet.Row row) {
        String resolution = first(row, resolutions);
        boolean resolved = !resolution.isEmpty() && !resolution.equalsIgnoreCase("Unresolved");
        return (resolved && sheet.headed(TaskSheet.JIRA_CATEGORY).isEmpty()) || super.isCompleted(row);
    }

    @Override
    RawTask adjusted(RawTask draft, Sheet.Row row) {
        learnNames(row);
        draft.alias = first(row, numbers);
        draft.description = withMentionsNamed(draft.description);
        return draft;
    }

    private void learnNames(Sheet.Row row) {
        nameColumnsById.forEach((id, name) -> Fields.given(row.cell(id).text())
                .ifPresent(account -> names.putIfAbsent(account, row.cell(name).text())));
    }

    /** The name may first stand in a later row, so the first mention has the whole sheet read. */
    private String withMentionsNamed(String text) {
        return MENTION.matcher(text).replaceAll(mention -> {
            if (!knowsAllNames) {
                knowsAllNames = true;
                sheet.read(this::learnNames, new Warnings());
            }
            return Matcher.quoteReplacement("@" + names.getOrDefault(mention.group(1), "…"));
        });
    }

    /** Jira Server has no accounts, and writes the user name that its other columns have too. */
    @Override
    List<RawComment> commentsIn(String cell) {
        Matcher parts = COMMENT.matcher(cell);
        if (!parts.matches() || !DateColumn.isJustADate(parts.group(1))) {
            return super.commentsIn(cell);
        }
        String account = parts.group(2);
        String unknown = nameColumnsById.isEmpty() && !account.matches(".*\\p{XDigit}{12}.*") ? account : "";
        return List.of(new RawComment(
                () -> person(names.getOrDefault(account, unknown), ""),
                parts.group(1),
                withMentionsNamed(parts.group(3))));
    }
}
