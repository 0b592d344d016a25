package org.crewbook.tasks.infrastructure;

import java.util.List;
import java.util.Optional;
import org.crewbook.people.NamedPerson;
import org.crewbook.tasks.application.files.ImportedTask;
import org.crewbook.tasks.application.files.RawComment;
import org.crewbook.tasks.domain.Priority;

/** A task as its file has it, while that is being read. Nothing in it has been checked, and its dates are still text. */
final class RawTask {
    /** Labels, steps and comments, in one file. */
    static final int MOST_PARTS = 600_000;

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
    String start = "";
    String project = "";
    boolean isPrivate;
    String column = "";
    List<ImportedTask.Item> columnsOfProject = List.of();
    List<NamedPerson> helpers = List.of();

    /** Other tasks, by their id or title. */
    String parent = "";

    List<String> blockedBy = List.of();
    List<String> blocks = List.of();

    /** A second id by which others may refer to it. */
    String alias = "";

    Priority priority = Priority.NORMAL;
    List<String> labels = List.of();
    List<ImportedTask.Item> checklist = List.of();
    List<RawComment> comments = List.of();

    RawTask(long line) {
        this.line = line;
    }
}
