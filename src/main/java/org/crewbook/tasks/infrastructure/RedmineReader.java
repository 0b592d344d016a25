package org.crewbook.tasks.infrastructure;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.Vocabulary;

/** Reads Redmine's issues, in any of its languages that we know. The status decides the state; a reopened issue keeps its closing date. */
final class RedmineReader extends SheetReader {
    private static final Pattern RELATION = Pattern.compile("([^,#]{1,60})#(\\d+)");

    private final List<Integer> relations;

    RedmineReader(TaskSheet tasks) {
        super(tasks);
        relations = sheet.used(sheet.named("redmine.RELATIONS"));
    }

    @Override
    RawTask adjusted(RawTask draft, Sheet.Row row) {
        List<MatchResult> related =
                RELATION.matcher(first(row, relations)).results().toList();
        draft.blockedBy = numbersOf(related, "redmine.BLOCKED_BY");
        draft.blocks = numbersOf(related, "redmine.BLOCKS");
        return draft;
    }

    private static List<String> numbersOf(List<MatchResult> related, String kind) {
        return related.stream()
                .filter(relation -> Vocabulary.means(kind, relation.group(1)))
                .map(relation -> relation.group(2))
                .toList();
    }
}
