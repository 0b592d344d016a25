package org.crewbook.tasks.application;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.TaskRefusals;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Does one thing to many tasks: to all of them, or to none. */
@Service
@Transactional
public class BulkTaskService {

    public static final int MOST_TASKS = 500;

    /** What can be done to many tasks at once. */
    public enum Action {
        ASSIGN,
        COMPLETE,
        LABEL,
        DELETE
    }

    /**
     * A bulk action and what it needs.
     *
     * @param person for {@code ASSIGN}; nobody unassigns
     * @param labels for {@code LABEL}, to be added
     * @param seenWith who had each task on the page that they were chosen from, if they were; one that is not in it had nobody
     */
    public record Order(
            List<Long> ids,
            Action action,
            @Nullable PersonId person,
            List<String> labels,
            Optional<Map<Long, PersonId>> seenWith) {}

    private final TaskManager taskManager;
    private final TaskLocks locks;
    private final TaskAccess access;
    private final Assignees assignees;
    private final TaskEventPublisher events;

    BulkTaskService(
            TaskManager taskManager,
            TaskLocks locks,
            TaskAccess access,
            Assignees assignees,
            TaskEventPublisher events) {
        this.taskManager = taskManager;
        this.locks = locks;
        this.access = access;
        this.assignees = assignees;
        this.events = events;
    }

    /** Returns how many tasks there were. */
    public int apply(Actor actor, Order order) {
        List<Task> chosen = lock(order);
        List<TaskEvent> happened = switch (order.action()) {
            case ASSIGN -> assign(actor, chosen, order);
            case COMPLETE -> complete(actor, chosen);
            case LABEL -> label(chosen, order.labels());
            case DELETE -> delete(actor, chosen);
        };
        events.publish(actor, happened);
        return chosen.size();
    }

    private List<TaskEvent> assign(Actor actor, List<Task> chosen, Order order) {
        PersonId person = order.person();
        access.require(actor, Safeguard.Intent.MOVE, chosen);
        order.seenWith()
                .ifPresent(
                        holders -> chosen.forEach(task -> task.requireNotTakenSince(holders.get(task.id()), person)));
        return person == null
                ? taskManager.unassignAll(chosen)
                : taskManager.assignAll(chosen, assignees.require(person));
    }

    private List<TaskEvent> complete(Actor actor, List<Task> chosen) {
        access.require(actor, Safeguard.Intent.COMPLETE, chosen);
        return taskManager.completeAll(chosen);
    }

    private List<TaskEvent> delete(Actor actor, List<Task> chosen) {
        access.require(actor, Safeguard.Intent.DELETE, chosen);
        return taskManager.deleteAll(chosen);
    }

    private List<Task> lock(Order order) {
        if (order.ids().isEmpty()) {
            throw Violation.of("TASK.NONE_CHOSEN").at("ids").refusal();
        }
        if (order.ids().size() > MOST_TASKS) {
            throw Fields.tooMany("ids", MOST_TASKS);
        }
        Set<Long> ids =
                order.ids().stream().map(id -> Fields.required("ids", id)).collect(Collectors.toSet());
        List<Task> chosen = locks.lockAll(ids, order.person());
        if (chosen.size() < ids.size()) {
            throw TaskRefusals.unknown("ids");
        }
        return chosen;
    }

    private List<TaskEvent> label(List<Task> chosen, List<String> labels) {
        if (labels.isEmpty()) {
            throw Fields.missing("labels");
        }
        return chosen.stream()
                .flatMap(task -> task.describe(task.details().alsoLabelled(labels)).stream())
                .toList();
    }
}
