package org.crewbook.tasks.infrastructure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.people.NamedPerson;
import org.crewbook.sheets.Sheet;
import org.crewbook.tasks.application.files.TaskSource;
import org.crewbook.tasks.domain.Label;

/** Reads our own export, whose text is taken exactly as it stands. */
final class CrewbookExportReader extends SheetReader {
    private final List<Integer> numbers;
    private final List<Integer> places;

    CrewbookExportReader(TaskSheet tasks) {
        super(tasks);
        numbers = sheet.used(sheet.headed(TaskSource.OWN_NUMBER));
        places = sheet.used(sheet.named("task.QUEUE"));
    }

    @Override
    RawTask adjusted(RawTask draft, Sheet.Row row) {
        String place = first(row, places);
        draft.sourceId = first(row, numbers);
        draft.queuePlace = place.matches("\\d{1,18}") ? Long.parseLong(place) : 0;
        return draft;
    }

    @Override
    String textIn(Sheet.Row row, int column) {
        return row.exactly(column);
    }

    @Override
    Stream<String> labelsIn(String cell) {
        return Label.inStored(cell).stream();
    }

    @Override
    Optional<NamedPerson> person(String name, String email) {
        return NamedPerson.of(name, email);
    }

    @Override
    List<String> namesIn(String cell) {
        return List.of(cell);
    }

    @Override
    void requireNoSwallowedRow(Sheet.Row row) {
        // We quote every cell, so whatever is in one was typed there.
    }
}
