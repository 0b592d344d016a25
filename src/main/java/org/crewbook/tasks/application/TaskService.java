package org.crewbook.tasks.application;

import java.time.Clock;
import java.util.function.Consumer;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonStanding;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.tasks.domain.Assignee;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.Tasks;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What people do with tasks. Every role may work on every task. */
@Service
@Transactional
public class TaskService {

    private final Tasks tasks;
    private final TaskManager taskManager;
    private final PeopleDirectory people;
    private final TaskQueries queries;
    private final Clock clock;

    TaskService(Tasks tasks, TaskManager taskManager, PeopleDirectory people, TaskQueries queries, Clock clock) {
        this.tasks = tasks;
        this.taskManager = taskManager;
        this.people = people;
        this.queries = queries;
        this.clock = clock;
    }

    public TaskView create(Actor actor, TaskDetails details, @Nullable PersonId assignee) {
        Task task = new Task(details, actor.id(), clock.instant());
        giveTo(task, assignee, "assigneeId");
        return view(tasks.save(task));
    }

    public TaskView edit(long id, TaskEdit edit) {
        return change(id, task -> {
            Refusal.ifStale(edit.version(), task.version());
            TaskDetails details = edit.appliedTo(task.details());
            giveTo(task, edit.assignee().appliedTo(task.assignee().orElse(null)), "assigneeId");
            task.describe(details);
        });
    }

    /** Assigning to nobody unassigns. */
    public TaskView assign(long id, @Nullable PersonId personId) {
        return change(id, task -> giveTo(task, personId, "personId"));
    }

    public TaskView complete(long id) {
        return change(id, Task::complete);
    }

    public TaskView reopen(long id) {
        return change(id, task -> taskManager.reopen(task, person -> assignee("assigneeId", person)));
    }

    public TaskView reopenUnassigned(long id) {
        return change(id, taskManager::reopenUnassigned);
    }

    public void delete(long id) {
        tasks.delete(tasks.lock(id).orElseThrow(TaskRefusals::notFound));
    }

    private TaskView change(long id, Consumer<Task> change) {
        Task task = tasks.lock(id).orElseThrow(TaskRefusals::notFound);
        change.accept(task);
        return view(task);
    }

    private void giveTo(Task task, @Nullable PersonId person, String field) {
        if (person == null) {
            taskManager.unassign(task);
        } else {
            taskManager.assign(task, assignee(field, person));
        }
    }

    private Assignee assignee(String field, PersonId id) {
        PersonStanding person = people.require(field, id);
        return new Assignee(person.id(), person.name(), person.active());
    }

    private TaskView view(Task task) {
        tasks.flush();
        return queries.get(task.id());
    }
}
