package org.crewbook.tasks.infrastructure;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crewbook.sheets.HeadedSheet;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.Vocabulary;
import org.crewbook.tasks.application.files.ListCells;
import org.crewbook.tasks.domain.TaskManager;

/** The columns of a sheet that say where a task stands: its start, column, parent, blockers, helpers and privacy. */
final class PlanningColumns {

    /** A name, and perhaps an address. */
    record Written(String name, String email) {}

    private static final Pattern WITH_ADDRESS = Pattern.compile("(.*) <([^<>\\s]+)>");

    private final List<Integer> starts;
    private final List<Integer> columns;
    private final List<Integer> allColumns;
    private final List<Integer> parents;
    private final List<Integer> blockers;
    private final List<Integer> blocked;
    private final List<Integer> helpers;
    private final List<Integer> privacy;

    PlanningColumns(TaskSheet tasks) {
        HeadedSheet sheet = tasks.sheet();
        starts = sheet.used(tasks.named(List.of(KanboardColumns.START), "task.START"));
        columns = sheet.used(tasks.named(List.of(KanboardColumns.COLUMN), "task.COLUMN"));
        allColumns = sheet.used(sheet.named("task.ALL_COLUMNS"));
        parents = sheet.used(sheet.named("task.PARENT"));
        blockers = sheet.used(sheet.named("task.BLOCKED_BY"));
        blocked = sheet.used(sheet.named("task.BLOCKS"));
        helpers = sheet.used(sheet.named("task.HELPERS"));
        privacy = sheet.used(sheet.named("redmine.PRIVATE"));
    }

    void read(Sheet.Row row, RawTask draft) {
        draft.start = SheetReader.first(row, starts);
        draft.column = SheetReader.first(row, columns);
        draft.columnsOfProject = cells(row, allColumns)
                .flatMap(cell -> ListCells.checklistIn(cell).stream())
                .toList();
        draft.parent = SheetReader.first(row, parents);
        draft.blockedBy = cells(row, blockers).toList();
        draft.blocks = cells(row, blocked).toList();
        draft.isPrivate = Vocabulary.means("redmine.YES", SheetReader.first(row, privacy));
    }

    Stream<Written> helpersIn(Sheet.Row row) {
        return cells(row, helpers)
                .flatMap(cell -> Arrays.stream(cell.split("[;\n]")))
                .limit(TaskManager.MOST_HELPERS)
                .map(name -> WITH_ADDRESS
                        .matcher(name.strip())
                        .results()
                        .findFirst()
                        .map(parts -> new Written(parts.group(1), parts.group(2)))
                        .orElseGet(() -> new Written(name.strip(), "")));
    }

    private static Stream<String> cells(Sheet.Row row, List<Integer> among) {
        return among.stream().map(column -> row.cell(column).text()).filter(text -> !text.isEmpty());
    }
}
