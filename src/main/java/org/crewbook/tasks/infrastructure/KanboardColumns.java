package org.crewbook.tasks.infrastructure;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crewbook.sheets.DateColumn;
import org.crewbook.sheets.HeadedSheet;
import org.crewbook.tasks.application.files.TaskField;

/** Kanboard writes its headers and its statuses in the reader's language, but its columns always in one order. */
final class KanboardColumns {

    static final int ID = 0;
    static final int COLUMN = 6;
    static final int USERNAME = 12;
    static final int START = 19;
    static final List<Integer> OTHER_DATES = List.of(17, START);

    private static final int WIDTH = 24;

    /** The id, position, complexity and priority. */
    private static final List<Integer> NUMBERS = List.of(ID, 7, 14, 22);

    private static final int CREATED = 16;

    /** A closed task has a date of completion and an open one has none, so the word for its status is not needed. */
    private static final Map<TaskField, Integer> PLACES = Map.of(
            TaskField.PROJECT,
            2,
            TaskField.DUE,
            9,
            TaskField.ASSIGNEE,
            13,
            TaskField.TITLE,
            15,
            TaskField.CREATED,
            CREATED,
            TaskField.COMPLETED,
            18,
            TaskField.PRIORITY,
            22,
            TaskField.LABELS,
            23);

    private KanboardColumns() {}

    static boolean fit(HeadedSheet sheet) {
        if (sheet.headers().size() != WIDTH) {
            return false;
        }
        List<String> row = sheet.firstRow();
        return row.size() == WIDTH
                && NUMBERS.stream().allMatch(column -> row.get(column).matches("-?\\d+"))
                && DateColumn.looksLikeDate(row.get(CREATED));
    }

    static List<Integer> of(TaskField field) {
        return Stream.ofNullable(PLACES.get(field)).toList();
    }
}
