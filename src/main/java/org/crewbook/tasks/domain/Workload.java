package org.crewbook.tasks.domain;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.Instant;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * How much one person may hold. It exists for as long as they belong to the organisation, and is what requests for their
 * slots and their queue take turns on. The count of their tasks is never stored, so it cannot drift.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Workload {

    @Id
    private UUID personId;

    private int taskLimit;
    private boolean ownLimit;
    private boolean takingWork;

    /** What they held when their limit was last set: the only excuse for being over it. */
    private int heldWhenLimited;

    private Instant lastAssignedAt;

    @Version
    private @Nullable Long version;

    protected Workload() {}

    public Workload(PersonId person, Limit usual) {
        this.personId = person.value();
        this.taskLimit = usual.tasks();
        this.takingWork = true;
        this.lastAssignedAt = Instant.EPOCH;
    }

    public PersonId person() {
        return new PersonId(personId);
    }

    public boolean isTakingWork() {
        return takingWork;
    }

    public void resume() {
        takingWork = true;
    }

    /** None, not fewer, for someone whose limit was lowered below what they hold. */
    int roomAt(long openTasks) {
        return (int) Math.max(0, taskLimit - openTasks);
    }

    int limit() {
        return taskLimit;
    }

    boolean hasOwnLimit() {
        return ownLimit;
    }

    Instant lastAssignedAt() {
        return lastAssignedAt;
    }

    void limitTo(Limit limit, boolean own, long openTasks) {
        heldWhenLimited = (int) openTasks;
        taskLimit = limit.tasks();
        ownLimit = own;
    }

    void pause() {
        takingWork = false;
    }

    void noteAssignment(Instant now) {
        lastAssignedAt = now;
        heldWhenLimited = 0;
    }
}
