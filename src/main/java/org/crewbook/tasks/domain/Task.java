package org.crewbook.tasks.domain;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.Instant;
import java.util.Optional;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work. It starts open and unassigned, is given to one person at a time, is completed, and may be reopened.
 *
 * <p>Whatever fills one of a person's slots is package-private here, and only the {@link TaskManager} calls it.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Task {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    private String title;
    private String description;

    @Enumerated(EnumType.STRING)
    private TaskState state;

    private @Nullable PersonId assigneeId;
    private Instant createdAt;
    private PersonId createdBy;

    @Version
    private long version;

    protected Task() {}

    public Task(TaskDetails details, PersonId author, Instant now) {
        this.title = details.title();
        this.description = details.description();
        this.state = TaskState.OPEN;
        this.createdBy = author;
        this.createdAt = now;
    }

    /** The number by which people speak of it. A task has one once it is saved. */
    public long id() {
        return requireNonNull(id);
    }

    public TaskDetails details() {
        return new TaskDetails(title, description);
    }

    public Optional<PersonId> assignee() {
        return Optional.ofNullable(assigneeId);
    }

    public long version() {
        return version;
    }

    public boolean isOpen() {
        return state == TaskState.OPEN;
    }

    public boolean isAssignedTo(PersonId person) {
        return person.equals(assigneeId);
    }

    public void describe(TaskDetails details) {
        title = details.title();
        description = details.description();
    }

    public void complete() {
        state = TaskState.COMPLETED;
    }

    void requireOpen() {
        if (!isOpen()) {
            throw TaskRefusals.notOpen();
        }
    }

    void assignTo(PersonId person) {
        assigneeId = person;
    }

    void unassign() {
        assigneeId = null;
    }

    void reopen() {
        state = TaskState.OPEN;
    }
}
