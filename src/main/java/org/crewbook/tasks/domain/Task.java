package org.crewbook.tasks.domain;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.hibernate.annotations.BatchSize;
import org.hibernate.annotations.OptimisticLock;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work. It starts open and unassigned. It is then with one person at a time: in one of their slots, or
 * waiting in their queue for one to come free. Helpers may
 * share it, and it takes a slot of each. It is completed, and may be reopened. Deleted, it lies in the bin for a while.
 *
 * <p>Whatever fills or frees a slot is package-private here, and only the domain services beside it call it.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Task {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    private String title = "";
    private String description = "";
    private @Nullable LocalDate startOn;
    private @Nullable LocalDate due;

    @Enumerated(EnumType.STRING)
    private Priority priority = Priority.NORMAL;

    @SuppressWarnings("UnusedVariable") // Lists sort by it.
    private int urgency;

    @Embedded
    private @Nullable Position position;

    @Embedded
    private @Nullable Deletion deletion;

    @ElementCollection
    @CollectionTable(name = "task_helper")
    @Column(name = "person_id")
    @BatchSize(size = 100)
    private Set<UUID> helpers = new HashSet<>();

    @ElementCollection
    @CollectionTable(name = "task_label")
    private Set<Label> labels = new HashSet<>();

    @Enumerated(EnumType.STRING)
    private TaskState state = TaskState.OPEN;

    private @Nullable PersonId assigneeId;
    private @Nullable PersonId waitingForId;

    /** Moving a task shifts its neighbours too, which is no reason to refuse someone's edit of them. */
    @OptimisticLock(excluded = true)
    private long queuePosition;

    private @Nullable UUID rewardId;
    private @Nullable UUID scheduleId;

    private Instant createdAt;
    private PersonId createdBy;
    private @Nullable Instant completedAt;

    @Version
    private long version;

    protected Task() {}

    public Task(TaskDetails details, PersonId author, Instant now) {
        this.createdBy = author;
        this.createdAt = now;
        take(details);
    }

    /** One of a schedule's tasks. */
    public Task(TaskDetails details, PersonId author, Instant now, UUID schedule) {
        this(details, author, now);
        this.scheduleId = schedule;
    }

    /** The number by which people speak of it. A task has one once it is saved. */
    public long id() {
        return requireNonNull(id);
    }

    public TaskDetails details() {
        return new TaskDetails(title, description, startOn, due, priority, Set.copyOf(labels));
    }

    public String title() {
        return title;
    }

    public Optional<PersonId> assignee() {
        return Optional.ofNullable(assigneeId);
    }

    public Optional<PersonId> waitingFor() {
        return Optional.ofNullable(waitingForId);
    }

    /** Whoever has it, in a slot or in their queue. */
    public Optional<PersonId> holder() {
        return assignee().or(this::waitingFor);
    }

    public List<PersonId> helpers() {
        return helpers.stream().sorted().map(PersonId::new).toList();
    }

    public Position position() {
        return position == null ? Position.NONE : position;
    }

    public Optional<UUID> projectId() {
        return Optional.ofNullable(position().projectId());
    }

    public Optional<Deletion> deletion() {
        return Optional.ofNullable(deletion);
    }

    public PersonId author() {
        return createdBy;
    }

    public Optional<UUID> schedule() {
        return Optional.ofNullable(scheduleId);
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

    public boolean isWaitingFor(PersonId person) {
        return person.equals(waitingForId);
    }

    /** Returns one event for each detail that is now different. */
    public List<TaskEvent> describe(TaskDetails next) {
        TaskDetails last = details();
        take(next);
        return next.changesSince(last, id());
    }

    /** For a move from a page: it was open there, and the person who has finished it since must stay its doer. */
    public void requireStillAsSeen(@Nullable PersonId from, @Nullable PersonId to) {
        if (!isOpen()) {
            throw TaskRefusals.notOpen();
        }
        requireNotTakenSince(from, to);
    }

    /** Refuses if someone has it other than the two people between whom it is being moved. */
    public void requireNotTakenSince(@Nullable PersonId from, @Nullable PersonId to) {
        if (holder().filter(holder -> !holder.equals(from) && !holder.equals(to))
                .isPresent()) {
            throw TaskRefusals.alreadyTaken();
        }
    }

    public Optional<UUID> reward() {
        return Optional.ofNullable(rewardId);
    }

    /** A task has one reward, and keeps it once it is paid. That is why doing the task again never pays twice. */
    public void offerReward(Supplier<UUID> escrow) {
        if (rewardId != null) {
            throw Violation.of("REWARD.ALREADY_THERE").refusal();
        }
        rewardId = escrow.get();
    }

    public UUID requireReward() {
        return reward().orElseThrow(() -> Violation.of("REWARD.NONE").refusal());
    }

    public void dropReward() {
        rewardId = null;
    }

    /** Who has earned the reward. */
    public PersonId earner() {
        if (isOpen() || assigneeId == null) {
            throw Violation.of("REWARD.NOT_EARNED").refusal();
        }
        return assigneeId;
    }

    long queuePosition() {
        return queuePosition;
    }

    void requireOpen() {
        if (!isOpen()) {
            throw TaskRefusals.notOpen();
        }
    }

    /** Its holder and its helpers. */
    Stream<PersonId> people() {
        return Stream.concat(holder().stream(), helpers().stream());
    }

    void addHelper(PersonId person) {
        helpers.add(person.value());
    }

    void dropHelper(PersonId person) {
        helpers.remove(person.value());
    }

    void moveTo(Position next) {
        position = next.equals(Position.NONE) ? null : next;
    }

    void noteDeletion(@Nullable Deletion next) {
        deletion = next;
    }

    public boolean isNew() {
        return id == null;
    }

    void assignTo(PersonId person) {
        dropHelper(person);
        assigneeId = person;
        waitingForId = null;
        queuePosition = 0;
    }

    void waitFor(PersonId person, long place) {
        dropHelper(person);
        assigneeId = null;
        waitingForId = person;
        queuePosition = place;
    }

    void unassign() {
        assigneeId = null;
        waitingForId = null;
        queuePosition = 0;
    }

    void requireNew() {
        if (id != null) {
            throw new IllegalStateException("Task " + id + " is here already");
        }
    }

    void complete(@Nullable Instant now) {
        state = TaskState.COMPLETED;
        completedAt = now;
    }

    void reopen() {
        state = TaskState.OPEN;
        completedAt = null;
    }

    private void take(TaskDetails details) {
        title = details.title();
        description = details.description();
        due = details.due();
        priority = details.priority();
        urgency = priority.urgency();
        startOn = details.start();
        if (!labels.equals(details.labels())) {
            labels.retainAll(details.labels());
            labels.addAll(details.labels());
        }
    }
}
