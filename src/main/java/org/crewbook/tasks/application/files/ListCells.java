package org.crewbook.tasks.application.files;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crewbook.people.NamedPerson;
import org.crewbook.tasks.domain.detail.DetailRules;

/** Writes a checklist, or a task's comments, into one cell that a person can read, and reads it back unchanged. */
public final class ListCells {
    private static final Pattern ITEM = Pattern.compile("(?s)(?:[-*•] +)?(?:\\[([ xX])] )?(.*)");
    private static final String HEAD = "\\[(\\d{4}-[\\d:.T-]+Z)] ([^\n]*):";
    private static final Pattern COMMENT = Pattern.compile("(?:\\A|\n\n)" + HEAD + "\n");
    private static final Pattern LIKE_A_HEAD = Pattern.compile("(?md)^(?=\\\\*+" + HEAD + "$)");
    private static final Pattern GUARD = Pattern.compile("(?md)^\\\\(?=\\\\*+" + HEAD + "$)");

    private ListCells() {}

    public static String item(String title, boolean done) {
        return (done ? "[x] " : "[ ] ") + title;
    }

    /** Comments are joined by an empty line. A line of the text that looks like the start of one gets a backslash. */
    public static String comment(String author, Instant at, String text) {
        return "[" + at + "] " + author + ":\n" + LIKE_A_HEAD.matcher(text).replaceAll("\\\\");
    }

    public static List<ImportedTask.Item> checklistIn(String cell) {
        return cell.lines()
                .filter(line -> !line.isBlank())
                .limit(DetailRules.MOST_STEPS + 1)
                .flatMap(line -> ITEM.matcher(line.strip()).results().limit(1))
                .map(item -> new ImportedTask.Item(item.group(2), "x".equalsIgnoreCase(item.group(1))))
                .toList();
    }

    /** Any other text is one comment. */
    public static List<RawComment> commentsIn(String cell, int most) {
        List<MatchResult> heads =
                COMMENT.matcher(cell).results().limit(most + 1L).toList();
        if (heads.isEmpty() || heads.get(0).start() > 0) {
            return cell.isBlank() ? List.of() : List.of(new RawComment(Optional::empty, "", cell));
        }
        return IntStream.range(0, heads.size())
                .mapToObj(index -> {
                    MatchResult head = heads.get(index);
                    Optional<NamedPerson> author = NamedPerson.of(head.group(2), "");
                    String text = cell.substring(
                            head.end(),
                            index + 1 < heads.size() ? heads.get(index + 1).start() : cell.length());
                    return new RawComment(
                            () -> author, head.group(1), GUARD.matcher(text).replaceAll(""));
                })
                .toList();
    }
}
