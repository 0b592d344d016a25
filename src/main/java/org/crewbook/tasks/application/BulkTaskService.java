package org.crewbook.tasks.application;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.domain.DetailChanges;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskScope;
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
        DELETE,
        PROJECT,
        DUE
    }

    /**
     * A bulk action and what it needs.
     *
     * @param person for {@code ASSIGN}; nobody unassigns
     * @param labels for {@code LABEL}, to be added
     * @param value for {@code PROJECT} its id, and for {@code DUE} the date; empty for none
     * @param seenWith who had each task on the page that they were chosen from, if they were; one that is not in it had nobody
     */
    public record Order(
            List<Long> ids,
            Action action,
            @Nullable PersonId person,
            List<String> labels,
            String value,
            Optional<Map<Long, PersonId>> seenWith) {}

    private final TaskManager taskManager;
    private final TaskLocks locks;
    private final TaskSafeguards safeguards;
    private final Assignees assignees;
    private final TaskEventPublisher events;
    private final TaskBinService bin;
    private final TaskPlacer placer;

    BulkTaskService(
            TaskManager taskManager,
            TaskLocks locks,
            TaskSafeguards safeguards,
            Assignees assignees,
            TaskEventPublisher events,
            TaskBinService bin,
            TaskPlacer placer) {
        this.taskManager = taskManager;
        this.locks = locks;
        this.safeguards = safeguards;
        this.assignees = assignees;
        this.events = events;
        this.bin = bin;
        this.placer = placer;
    }

    /** Returns how many tasks there were. */
    public int apply(Actor actor, Order order) {
        List<Task> chosen = lock(actor, order);
        List<TaskEvent> happened = switch (order.action()) {
            case ASSIGN -> assign(actor, chosen, order);
            case COMPLETE -> complete(actor, chosen);
            case LABEL -> label(chosen, order.labels());
            case DELETE -> bin.deleteAll(actor, chosen);
            case PROJECT ->
                move(actor, chosen, TaskPlacement.inProject(Fields.uuidIfGiven("projectId", order.value())));
            case DUE -> describe(chosen, details -> details.changedBy(DetailChanges.ofDue(order.value())));
        };
        events.publish(actor, happened);
        return chosen.size();
    }

    private List<TaskEvent> assign(Actor actor, List<Task> chosen, Order order) {
        PersonId person = order.person();
        safeguards.require(actor, Safeguard.Intent.MOVE, chosen);
        order.seenWith()
                .ifPresent(
                        holders -> chosen.forEach(task -> task.requireNotTakenSince(holders.get(task.id()), person)));
        return person == null
                ? taskManager.unassignAll(chosen)
                : taskManager.assignAll(chosen, assignees.require(person));
    }

    private List<TaskEvent> complete(Actor actor, List<Task> chosen) {
        safeguards.require(actor, Safeguard.Intent.COMPLETE, chosen);
        return taskManager.completeAll(chosen);
    }

    /** A subtask goes with its parent, so it is left to that if both were chosen. */
    private List<TaskEvent> move(Actor actor, List<Task> chosen, TaskPlacement placement) {
        return placer.withoutTheirSubtasks(chosen).stream()
                .flatMap(task -> placer.put(actor, task, placer.find(actor, task, placement)).stream())
                .toList();
    }

    private List<Task> lock(Actor actor, Order order) {
        if (order.ids().isEmpty()) {
            throw Violation.of("TASK.NONE_CHOSEN").at("ids").refusal();
        }
        if (order.ids().size() > MOST_TASKS) {
            throw Fields.tooMany("ids", MOST_TASKS);
        }
        Set<Long> ids =
                order.ids().stream().map(id -> Fields.required("ids", id)).collect(Collectors.toSet());
        List<Task> chosen = locks.lockAll(TaskScope.of(actor), ids, order.person());
        if (chosen.size() < ids.size()) {
            throw TaskRefusals.unknown("ids");
        }
        return chosen;
    }

    private List<TaskEvent> label(List<Task> chosen, List<String> labels) {
        if (labels.isEmpty()) {
            throw Fields.missing("labels");
        }
        return describe(chosen, details -> details.alsoLabelled(labels));
    }

    private static List<TaskEvent> describe(List<Task> chosen, UnaryOperator<TaskDetails> change) {
        return chosen.stream()
                .flatMap(task -> task.describe(change.apply(task.details())).stream())
                .toList();
    }
}
