package org.crewbook.tasks.application.reading;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.platform.files.TextFile;
import org.crewbook.platform.sheets.DateColumn;
import org.crewbook.platform.sheets.ReadingMenus;
import org.crewbook.platform.sheets.Sheet;
import org.crewbook.platform.sheets.Warnings;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Violation;

/** Works out from its bytes what a file of tasks is, and reads it. */
public final class TaskFiles {
    public static final String LIKE_PEOPLE = "IMPORT.LOOKS_LIKE_PEOPLE";

    /** A file that has been read. Its tasks are in the file's order. */
    public record Reading(Source source, List<ImportedTask> tasks, List<Violation> warnings) {}

    /**
     * A sheet's headers, and the columns that would be used.
     *
     * @param columns as a person would choose them, by {@link TaskField#parameter}
     */
    public record Shape(Source source, List<String> headers, Map<String, String> columns, boolean likePeople) {}

    private TaskFiles() {}

    /** Nothing, for a Trello board. */
    public static Optional<Shape> shapeOf(byte[] file, TaskColumns asked) {
        if (jsonIn(file, asked).isPresent()) {
            return Optional.empty();
        }
        TaskSheet tasks = new TaskSheet(file, asked);
        Map<String, String> columns = new LinkedHashMap<>();
        Arrays.stream(TaskField.values())
                .forEach(field -> columns.put(field.parameter(), ReadingMenus.valueOf(tasks.columnsOf(field))));
        return Optional.of(new Shape(tasks.source(), tasks.sheet().headers(), columns, tasks.isLikePeople(asked)));
    }

    public static Reading read(byte[] file, TaskColumns asked, ZoneId zone) {
        Optional<DateColumn.DateOrder> order =
                Fields.optionalChoice("dateOrder", asked.dateOrder(), DateColumn.DateOrder.class);
        Optional<TextFile> json = jsonIn(file, asked);
        if (json.isPresent()) {
            TrelloReader board = new TrelloReader(zone);
            List<Draft> drafts = board.read(json.get());
            return fitted(
                    Source.TRELLO, drafts, new Moments(drafts, List.of(), order, zone, board.warnings), board.warnings);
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
                new Moments(reader.drafts, reader.datesElsewhere(), order, zone, reader.warnings),
                reader.warnings);
    }

    private static Reading fitted(Source source, List<Draft> drafts, Moments moments, Warnings warnings) {
        Fitting fitting = new Fitting(source, moments, warnings);
        List<ImportedTask> tasks =
                drafts.stream().flatMap(draft -> fitting.fit(draft).stream()).toList();
        if (tasks.isEmpty() && source != Source.CREWBOOK) {
            throw FileRefusals.of("IMPORT.NO_TASKS");
        }
        return new Reading(source, tasks, warnings.all());
    }

    private static Optional<TextFile> jsonIn(byte[] file, TaskColumns asked) {
        return Sheet.isWorkbook(file) || !TextFile.startsLikeJson(file)
                ? Optional.empty()
                : Optional.of(TextFile.of(file, asked.encoding(), cells -> 0));
    }
}
