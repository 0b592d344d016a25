package org.crewbook.tasks.application.reading;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.crewbook.people.NamedPerson;
import org.crewbook.tasks.domain.Priority;

/** A task as its file has it, while that is being read. Nothing in it has been checked, and its dates are still text. */
final class Draft {
    /** Labels, steps and comments, in one file. */
    static final int MOST_PARTS = 600_000;

    /** A comment. Its author may be named only later in the file. */
    record Note(Supplier<Optional<NamedPerson>> author, String at, String text) {}

    final long line;
    String sourceId = "";
    String title = "";
    String description = "";
    boolean completed;
    Optional<NamedPerson> assignee = Optional.empty();
    long queuePlace;
    String due = "";
    String created = "";
    String finished = "";
    String project = "";
    Priority priority = Priority.NORMAL;
    List<String> labels = List.of();
    List<ImportedTask.Item> checklist = List.of();
    List<Note> comments = List.of();

    Draft(long line) {
        this.line = line;
    }
}
