package org.crewbook.tasks.application;

import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskBin;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.TaskTree;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Deletes tasks into the bin, and takes them out again. */
@Service
@Transactional
public class TaskBinService {

    private final TaskBin bin;
    private final TaskTree tree;
    private final TaskLocks locks;
    private final TaskSafeguards safeguards;
    private final TaskEventPublisher events;
    private final TaskQueries queries;
    private final Clock clock;

    TaskBinService(
            TaskBin bin,
            TaskTree tree,
            TaskLocks locks,
            TaskSafeguards safeguards,
            TaskEventPublisher events,
            TaskQueries queries,
            Clock clock) {
        this.bin = bin;
        this.tree = tree;
        this.locks = locks;
        this.safeguards = safeguards;
        this.events = events;
        this.queries = queries;
        this.clock = clock;
    }

    public void delete(Actor actor, long id) {
        events.publish(actor, deleteAll(actor, List.of(locks.lock(actor, id))));
    }

    /** One that is not in the bin stays as it is.  */
    public TaskView restore(Actor actor, long id) {
        TaskScope scope = TaskScope.of(actor);
        Task task = TaskLocks.among(locks.lockAny(scope, List.of(id), null), id);
        if (task.deletion()
                .filter(deletion -> deletion.hasExpiredAt(clock.instant()))
                .isPresent()) {
            throw TaskRefusals.notFound();
        }
        events.publish(actor, bin.restore(task));
        return queries.get(scope, id);
    }

    /** Parents first, as a subtask that comes back before its parent stands alone. Returns how many came back. */
    public long restoreAll(Actor actor, List<Long> ids) {
        if (ids.size() > BulkTaskService.MOST_TASKS) {
            throw Fields.tooMany("ids", BulkTaskService.MOST_TASKS);
        }
        List<Task> chosen = locks.lockAny(TaskScope.of(actor), ids, null);
        Set<Long> below = tree.idsBelow(chosen);
        List<TaskEvent> happened = Stream.concat(
                        chosen.stream().filter(task -> !below.contains(task.id())),
                        chosen.stream().filter(task -> below.contains(task.id())))
                .filter(task -> task.deletion()
                        .filter(deletion -> !deletion.hasExpiredAt(clock.instant()))
                        .isPresent())
                .flatMap(task -> bin.restore(task).stream())
                .toList();
        events.publish(actor, happened);
        return happened.stream()
                .filter(TaskEvent.TaskRestored.class::isInstance)
                .count();
    }

    List<TaskEvent> deleteAll(Actor actor, List<Task> chosen) {
        safeguards.require(actor, Safeguard.Intent.DELETE, tree.lockWithSubtasks(chosen));
        return bin.deleteAll(chosen, actor);
    }
}
