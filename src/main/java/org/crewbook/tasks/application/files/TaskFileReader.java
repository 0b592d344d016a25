package org.crewbook.tasks.application.files;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crewbook.shared.Violation;

/** Reads a file of tasks, whichever program wrote it. */
public interface TaskFileReader {

    /** A file that has been read. Its tasks are in the file's order. */
    record Reading(
            TaskSource source,
            List<ImportedTask> tasks,
            List<Violation> warnings,
            List<BoardList> lists,
            TaskColumns asked) {}

    /** One of a board's lists that is not archived, and whether its cards count as completed. */
    record BoardList(String name, boolean done) {}

    /**
     * A sheet's headers, and the columns that would be used.
     *
     * @param columns as a person would choose them, by {@link TaskField#parameter}
     */
    record Shape(TaskSource source, List<String> headers, Map<String, String> columns, boolean likePeople) {}

    /** Nothing, for a file that is no sheet. */
    Optional<Shape> shapeOf(byte[] file, TaskColumns asked);

    /** The time gives the zone of times that have none, and the year of such dates. */
    Reading read(byte[] file, TaskColumns asked, ZonedDateTime now);
}
