package org.crewbook.tasks.application;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.tasks.Loads;
import org.crewbook.tasks.application.detail.History;
import org.crewbook.tasks.application.detail.Mentioning;
import org.crewbook.tasks.application.find.TaskView;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.Tasks;
import org.crewbook.tasks.domain.WhenFull;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The life of a task, from creating it to deleting it. Every role may work on every task, within its {@link Safeguard}. */
@Service
@Transactional
public class TaskService {

    /** How long whoever completed a task may take that back, even if it is no longer theirs to reopen. */
    private static final Duration TIME_TO_UNDO = Duration.ofMinutes(15);

    /**
     * A completed task, and all that undoing that needs.
     *
     * @param arrival the task that came out of the queue in its place
     */
    public record Completion(TaskView task, @Nullable PersonId formerHolder, Optional<Loads.TaskTitle> arrival) {}

    private final Tasks tasks;
    private final TaskManager taskManager;
    private final TaskDesk desk;
    private final History history;
    private final Mentioning mentioning;
    private final Clock clock;

    TaskService(
            Tasks tasks, TaskManager taskManager, TaskDesk desk, History history, Mentioning mentioning, Clock clock) {
        this.tasks = tasks;
        this.taskManager = taskManager;
        this.desk = desk;
        this.history = history;
        this.mentioning = mentioning;
        this.clock = clock;
    }

    public TaskView create(Actor actor, TaskDetails details, @Nullable PersonId assignee, WhenFull whenFull) {
        Task task = new Task(details, actor.id(), clock.instant());
        List<TaskEvent> events = new ArrayList<>(List.of(TaskEvent.of(task, TaskEvent.Kind.CREATED, "")));
        events.addAll(giveTo(task, assignee, whenFull));
        tasks.save(task);
        mentioning.tellThoseIn(details.description(), "", task, actor);
        return desk.conclude(actor, task, events);
    }

    public TaskView edit(Actor actor, long id, long versionRead, TaskEdit edit) {
        Task task = desk.checkOut(id, edit.assignee().value());
        Refusal.ifStale(versionRead, task.version());
        TaskDetails before = task.details();
        List<TaskEvent> events = new ArrayList<>(task.describe(before.changedBy(edit.details())));
        if (edit.assignee().given()) {
            if (!task.holder().equals(Optional.ofNullable(edit.assignee().value()))) {
                desk.permit(actor, Safeguard.Intent.MOVE, List.of(task));
            }
            events.addAll(giveTo(task, edit.assignee().value(), edit.whenFull()));
        }
        mentioning.tellThoseIn(task.details().description(), before.description(), task, actor);
        return desk.conclude(actor, task, events);
    }

    /** Assigning to nobody unassigns. If the asker saw who had it, it is taken from nobody else. */
    public TaskView assign(
            Actor actor, long id, @Nullable PersonId person, WhenFull whenFull, Change<PersonId> seenWith) {
        Task task = desk.checkOut(id, person);
        desk.permit(actor, Safeguard.Intent.MOVE, List.of(task));
        if (seenWith.given()) {
            task.requireStillAsSeen(seenWith.value(), person);
        }
        return desk.conclude(actor, task, giveTo(task, person, whenFull));
    }

    public Completion complete(Actor actor, long id, @Nullable PersonId doer) {
        Task task = desk.checkOut(id, doer);
        desk.permit(actor, Safeguard.Intent.COMPLETE, List.of(task));
        PersonId holder = task.holder().orElse(null);
        List<TaskEvent> events =
                doer == null ? taskManager.complete(task) : taskManager.completeAs(task, desk.assignee(doer));
        Optional<Loads.TaskTitle> arrival = events.stream()
                .filter(event -> event.kind() == TaskEvent.Kind.PROMOTED)
                .map(event ->
                        new Loads.TaskTitle(event.task().id(), event.task().title()))
                .findFirst();
        return new Completion(desk.conclude(actor, task, events), holder, arrival);
    }

    /** Takes the parts of a {@link Completion}, and refuses if the task has changed since. */
    public TaskView undoCompletion(
            Actor actor, long id, long version, @Nullable PersonId formerHolder, Optional<Long> arrivalId) {
        List<Task> both =
                desk.checkOut(Stream.concat(Stream.of(id), arrivalId.stream()).toList(), formerHolder);
        Task task = both.stream().filter(found -> found.id() == id).findFirst().orElseThrow(TaskRefusals::notFound);
        if (task.version() != version || desk.wasPaidFor(task)) {
            throw TaskRefusals.changedSince();
        }
        boolean goesToAnother = formerHolder != null && !task.isAssignedTo(formerHolder);
        if (goesToAnother || !history.wasCompletedBy(actor, id, TIME_TO_UNDO)) {
            desk.permit(actor, Safeguard.Intent.MOVE, List.of(task));
        }
        Optional<Task> arrival = both.stream().filter(found -> found.id() != id).findFirst();
        return desk.conclude(
                actor,
                task,
                taskManager.undoCompletion(
                        task, Optional.ofNullable(formerHolder).map(desk::assignee), arrival));
    }

    public TaskView reopen(Actor actor, long id, WhenFull whenFull) {
        Task task = desk.checkOut(id);
        desk.permit(actor, Safeguard.Intent.MOVE, List.of(task));
        return desk.conclude(actor, task, taskManager.reopen(task, desk::assignee, whenFull));
    }

    public TaskView reopenUnassigned(Actor actor, long id) {
        Task task = desk.checkOut(id);
        desk.permit(actor, Safeguard.Intent.MOVE, List.of(task));
        List<TaskEvent> events = new ArrayList<>(task.isOpen() ? List.of() : taskManager.unassign(task));
        events.addAll(taskManager.reopen(task, desk::assignee, WhenFull.REFUSE));
        return desk.conclude(actor, task, events);
    }

    public void delete(Actor actor, long id) {
        Task task = desk.checkOut(id);
        desk.permit(actor, Safeguard.Intent.DELETE, List.of(task));
        desk.record(actor, taskManager.delete(task));
    }

    private List<TaskEvent> giveTo(Task task, @Nullable PersonId person, WhenFull whenFull) {
        return person == null ? taskManager.unassign(task) : taskManager.assign(task, desk.assignee(person), whenFull);
    }
}
