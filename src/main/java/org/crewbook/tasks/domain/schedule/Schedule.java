package org.crewbook.tasks.domain.schedule;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;
import org.crewbook.shared.SortKey;
import org.crewbook.tasks.domain.Label;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskDetails;
import org.hibernate.annotations.OptimisticLock;
import org.jspecify.annotations.Nullable;

/**
 * Makes a task each time a chore comes round. It remembers the date of the next, and moves that on in the transaction
 * that makes the task, so no date is ever made twice.
 */
@Entity
@Table(name = "task_schedule")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Schedule {

    @Id
    private UUID id;

    private String title = "";
    private byte[] sortKey = {};
    private String description = "";
    private String recurrence = "";

    @ElementCollection
    @CollectionTable(name = "schedule_turn")
    @OrderColumn(name = "place")
    @Column(name = "person_id")
    private List<UUID> rotation = new ArrayList<>();

    private @Nullable UUID projectId;
    private String labels = "";
    private String checklist = "";
    private boolean paused;
    private boolean keepOneOpen;
    private PersonId createdBy;

    // Making a task is no reason to refuse someone's edit.
    @OptimisticLock(excluded = true)
    private int nextTurn;

    @OptimisticLock(excluded = true)
    private LocalDate nextOn;

    @OptimisticLock(excluded = true)
    private @Nullable LocalDate lastOn;

    @Version
    private @Nullable Long version;

    protected Schedule() {}

    /** Dates before today are not made up for. */
    public Schedule(Chore chore, PersonId author, LocalDate today) {
        this.id = UUID.randomUUID();
        this.createdBy = author;
        this.nextOn = today;
        change(chore, false, today);
    }

    public UUID id() {
        return id;
    }

    public long version() {
        return requireNonNullElse(version, 0L);
    }

    public Chore chore() {
        return new Chore(
                title,
                description,
                Recurrence.parse(recurrence),
                turns().people(),
                keepOneOpen,
                ChorePreset.stored(projectId, labels, checklist));
    }

    /** Dates that pass while it is paused are dropped. */
    public final void change(Chore chore, boolean nowPaused, LocalDate today) {
        title = chore.title();
        sortKey = SortKey.of(title);
        description = chore.description();
        recurrence = chore.recurrence().toString();
        List<UUID> people = chore.rotation().stream().map(PersonId::value).toList();
        if (!people.equals(List.copyOf(rotation))) {
            nextTurn = turns().rearrangedTo(chore.rotation()).next();
            rotation.clear();
            rotation.addAll(people);
        }
        projectId = chore.preset().projectId();
        labels = String.join(",", chore.preset().labels());
        checklist = String.join("\n", chore.preset().checklist());
        paused = nowPaused;
        keepOneOpen = chore.keepOneOpen();
        nextOn = chore.recurrence().firstFrom(lastOn == null || lastOn.isBefore(today) ? today : lastOn.plusDays(1));
    }

    /** The task for the latest date that has come, if one has. Earlier missed ones are let go. */
    Optional<Task> takeDue(LocalDate today, Instant now) {
        if (paused || nextOn.isAfter(today)) {
            return Optional.empty();
        }
        Recurrence dates = Recurrence.parse(recurrence);
        LocalDate date = dates.lastUntil(today).orElseThrow();
        lastOn = date;
        nextOn = dates.firstFrom(today.plusDays(1));
        TaskDetails details = TaskDetails.typed(title, description).dueOn(date).alsoLabelled(Label.inStored(labels));
        return Optional.of(new Task(details, createdBy, now, id));
    }

    /** Whose turn it is, passing over those who cannot take it. */
    Optional<PersonId> takeTurn(Set<PersonId> able) {
        Optional<Rotation> turn = turns().passingOver(person -> !able.contains(person));
        turn.ifPresent(taken -> nextTurn = taken.advanced().next());
        return turn.map(Rotation::person);
    }

    private Rotation turns() {
        return new Rotation(rotation.stream().map(PersonId::new).toList(), nextTurn);
    }
}
