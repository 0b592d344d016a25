package org.crewbook.tasks.application.reading;

import java.util.List;
import org.crewbook.platform.sheets.HeadedSheet;
import org.crewbook.platform.sheets.Sheet;
import org.crewbook.platform.sheets.Vocabulary;

/** Reads Redmine's issues, in any of its languages that we know. The status decides the state; a reopened issue keeps its closing date. */
final class RedmineReader extends SheetReader {
    private final List<Integer> privacy;

    RedmineReader(HeadedSheet sheet) {
        super(sheet);
        privacy = sheet.used(sheet.named("redmine.PRIVATE"));
    }

    /** Some of its words mean something else in a hand-kept sheet: in Turkish it calls the description a comment. */
    @Override
    List<Integer> find(TaskField field) {
        List<Integer> own = sheet.named("redmine." + field.name());
        return own.isEmpty() ? (field == TaskField.DUE ? sheet.named(field.key()) : super.find(field)) : own;
    }

    @Override
    Draft adjusted(Draft draft, Sheet.Row row) {
        if (Vocabulary.means("redmine.YES", first(row, privacy))) {
            warnings.onLine("IMPORT.WAS_PRIVATE", row.line(), draft.title);
        }
        return draft;
    }
}
