package org.crewbook.tasks.application;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.tasks.application.detail.Mentioning;
import org.crewbook.tasks.application.find.SearchIndex;
import org.crewbook.tasks.application.find.TaskView;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.Tasks;
import org.crewbook.tasks.domain.WhenFull;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The life of a task, from creating it to deleting it. Every role may work on every task. */
@Service
@Transactional
public class TaskService {

    /** A completed task, and the titles of those that came out of the queue in its place. */
    public record Completion(TaskView task, List<String> arrivals) {}

    private final Tasks tasks;
    private final TaskManager taskManager;
    private final TaskDesk desk;
    private final SearchIndex index;
    private final Mentioning mentioning;
    private final Clock clock;

    TaskService(
            Tasks tasks,
            TaskManager taskManager,
            TaskDesk desk,
            SearchIndex index,
            Mentioning mentioning,
            Clock clock) {
        this.tasks = tasks;
        this.taskManager = taskManager;
        this.desk = desk;
        this.index = index;
        this.mentioning = mentioning;
        this.clock = clock;
    }

    public TaskView create(Actor actor, TaskDetails details, @Nullable PersonId assignee, WhenFull whenFull) {
        Task task = new Task(details, actor.id(), clock.instant());
        List<TaskEvent> events = new ArrayList<>(List.of(TaskEvent.of(task, TaskEvent.Kind.CREATED, "")));
        events.addAll(giveTo(task, assignee, whenFull));
        index.addAll(Map.of(tasks.save(task), List.of()));
        mentioning.tellThoseIn(details.description(), "", task, actor);
        return desk.conclude(actor, task, events);
    }

    public TaskView edit(Actor actor, long id, long versionRead, TaskEdit edit) {
        Task task = desk.checkOut(id, edit.assignee().value());
        Refusal.ifStale(versionRead, task.version());
        TaskDetails before = task.details();
        List<TaskEvent> events = new ArrayList<>(task.describe(before.changedBy(edit.details())));
        if (edit.assignee().given()) {
            events.addAll(giveTo(task, edit.assignee().value(), edit.whenFull()));
        }
        index.update(task);
        mentioning.tellThoseIn(task.details().description(), before.description(), task, actor);
        return desk.conclude(actor, task, events);
    }

    /** Assigning to nobody unassigns. */
    public TaskView assign(Actor actor, long id, @Nullable PersonId person, WhenFull whenFull) {
        Task task = desk.checkOut(id, person);
        return desk.conclude(actor, task, giveTo(task, person, whenFull));
    }

    public Completion complete(Actor actor, long id) {
        Task task = desk.checkOut(id);
        List<TaskEvent> events = taskManager.complete(task);
        List<String> arrivals = events.stream()
                .filter(event -> event.kind() == TaskEvent.Kind.PROMOTED)
                .map(event -> event.task().title())
                .toList();
        return new Completion(desk.conclude(actor, task, events), arrivals);
    }

    public TaskView reopen(Actor actor, long id, WhenFull whenFull) {
        Task task = desk.checkOut(id);
        return desk.conclude(actor, task, taskManager.reopen(task, desk::assignee, whenFull));
    }

    public TaskView reopenUnassigned(Actor actor, long id) {
        Task task = desk.checkOut(id);
        List<TaskEvent> events = new ArrayList<>(task.isOpen() ? List.of() : taskManager.unassign(task));
        events.addAll(taskManager.reopen(task, desk::assignee, WhenFull.REFUSE));
        return desk.conclude(actor, task, events);
    }

    public void delete(Actor actor, long id) {
        desk.record(actor, taskManager.delete(desk.checkOut(id)));
    }

    private List<TaskEvent> giveTo(Task task, @Nullable PersonId person, WhenFull whenFull) {
        return person == null ? taskManager.unassign(task) : taskManager.assign(task, desk.assignee(person), whenFull);
    }
}
