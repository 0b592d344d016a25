package org.crewbook.tasks.infrastructure;

import java.util.List;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.Vocabulary;

/** Reads Redmine's issues, in any of its languages that we know. The status decides the state; a reopened issue keeps its closing date. */
final class RedmineReader extends SheetReader {
    private final List<Integer> privacy;

    RedmineReader(TaskSheet tasks) {
        super(tasks);
        privacy = sheet.used(sheet.named("redmine.PRIVATE"));
    }

    @Override
    RawTask adjusted(RawTask draft, Sheet.Row row) {
        if (Vocabulary.means("redmine.YES", first(row, privacy))) {
            warnings.onLine("IMPORT.WAS_PRIVATE", row.line(), draft.title);
        }
        return draft;
    }
}
