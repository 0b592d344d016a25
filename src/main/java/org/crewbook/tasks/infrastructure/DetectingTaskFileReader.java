package org.crewbook.tasks.infrastructure;

import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.DateColumn;
import org.crewbook.sheets.ReadingMenus;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.TextFile;
import org.crewbook.sheets.Warnings;
import org.crewbook.tasks.application.files.ImportedTask;
import org.crewbook.tasks.application.files.TaskColumns;
import org.crewbook.tasks.application.files.TaskField;
import org.crewbook.tasks.application.files.TaskFileReader;
import org.crewbook.tasks.application.files.TaskSource;
import org.springframework.stereotype.Component;

/** Works out from its bytes what a file of tasks is, and reads it. */
@Component
class DetectingTaskFileReader implements TaskFileReader {
    private static final String LIKE_PEOPLE = "IMPORT.LOOKS_LIKE_PEOPLE";

    @Override
    public Optional<Shape> shapeOf(byte[] file, TaskColumns asked) {
        if (jsonIn(file, asked).isPresent()) {
            return Optional.empty();
        }
        TaskSheet tasks = new TaskSheet(file, asked);
        Map<String, String> columns = new LinkedHashMap<>();
        Arrays.stream(TaskField.values())
                .forEach(field -> columns.put(field.parameter(), ReadingMenus.valueOf(tasks.columnsOf(field))));
        return Optional.of(new Shape(tasks.source(), tasks.sheet().headers(), columns, tasks.isLikePeople(asked)));
    }

    @Override
    public Reading read(byte[] file, TaskColumns asked, ZonedDateTime now) {
        Optional<DateColumn.DateOrder> order =
                Fields.optionalChoice("dateOrder", asked.dateOrder(), DateColumn.DateOrder.class);
        Optional<TextFile> json = jsonIn(file, asked);
        if (json.isPresent()) {
            TrelloReader board = new TrelloReader(now.getZone(), Fields.given(asked.doneLists()));
            List<RawTask> drafts = board.read(json.get());
            return fitted(
                    TaskSource.TRELLO,
                    drafts,
                    new FileDates(drafts, List.of(), order, now, board.warnings),
                    board.warnings,
                    board.lists(),
                    asked);
        }
        TaskSheet tasks = new TaskSheet(file, asked);
        if (tasks.isLikePeople(asked)) {
            throw Violation.of(LIKE_PEOPLE).at("titleColumn").refusal();
        }
        if (tasks.columnsOf(TaskField.TITLE).isEmpty()) {
            throw Violation.of("IMPORT.NO_TITLE_COLUMN").at("titleColumn").refusal();
        }
        SheetReader reader = SheetReader.of(tasks);
        reader.readAll();
        return fitted(
                tasks.source(),
                reader.drafts,
                new FileDates(reader.drafts, reader.datesElsewhere(), order, now, reader.warnings),
                reader.warnings,
                List.of(),
                asked);
    }

    private static Reading fitted(
            TaskSource source,
            List<RawTask> drafts,
            FileDates moments,
            Warnings warnings,
            List<BoardList> lists,
            TaskColumns asked) {
        TaskNormaliser normaliser = new TaskNormaliser(source, moments, warnings);
        List<ImportedTask> tasks = normaliser.fit(drafts);
        if (tasks.isEmpty() && source != TaskSource.CREWBOOK) {
            throw FileRefusals.of("IMPORT.NO_TASKS");
        }
        return new Reading(source, tasks, warnings.all(), lists, asked);
    }

    private static Optional<TextFile> jsonIn(byte[] file, TaskColumns asked) {
        return Sheet.isWorkbook(file) || !TextFile.startsLikeJson(file)
                ? Optional.empty()
                : Optional.of(TextFile.of(file, asked.encoding(), cells -> 0));
    }
}
