package org.crewbook.tasks.application;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.Escrow;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.webhooks.Topic;
import org.crewbook.platform.webhooks.Webhooks;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.detail.History;
import org.crewbook.tasks.application.find.TaskQueries;
import org.crewbook.tasks.application.find.TaskView;
import org.crewbook.tasks.domain.Assignee;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.Tasks;
import org.crewbook.tasks.domain.Workloads;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** What every use case on tasks starts and ends with: taking tasks out under lock, and recording what happened. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
public class TaskDesk {

    /** What a webhook is told. */
    private record Announced(
            long id, String title, @Nullable PersonId personId, String detail) {}

    private final Tasks tasks;
    private final Workloads workloads;
    private final PeopleDirectory people;
    private final History history;
    private final TaskQueries queries;
    private final Notifier notifier;
    private final Escrow escrow;
    private final Webhooks webhooks;

    TaskDesk(
            Tasks tasks,
            Workloads workloads,
            PeopleDirectory people,
            History history,
            TaskQueries queries,
            Notifier notifier,
            Escrow escrow,
            Webhooks webhooks) {
        this.tasks = tasks;
        this.workloads = workloads;
        this.people = people;
        this.history = history;
        this.queries = queries;
        this.notifier = notifier;
        this.escrow = escrow;
        this.webhooks = webhooks;
    }

    public Task checkOut(long id) {
        return checkOut(id, null);
    }

    public Task checkOut(long id, @Nullable PersonId nextHolder) {
        return checkOut(List.of(id), nextHolder).stream().findFirst().orElseThrow(TaskRefusals::notFound);
    }

    /** Locks the workloads that may be needed, all at once and in order, and then the tasks that exist. */
    public List<Task> checkOut(Collection<Long> ids, @Nullable PersonId nextHolder) {
        List<UUID> holders = Stream.concat(
                        queries.holdersOf(ids).stream(),
                        Stream.ofNullable(nextHolder).map(PersonId::value))
                .toList();
        if (!holders.isEmpty()) {
            workloads.lockAll(holders);
        }
        return tasks.lockAll(ids);
    }

    public Assignee assignee(PersonId id) {
        return new Assignee(id, people.require("assigneeId", id).name());
    }

    /**
     * Writes the history, and tells whoever has been given a task, unless they took it themselves.
     *
     * @param actor none when the clock did it
     */
    public void record(@Nullable Actor actor, List<TaskEvent> events) {
        tasks.flush();
        for (TaskEvent event : events) {
            webhooks.announce(
                    Topic.TASK,
                    event.kind().name(),
                    () -> new Announced(event.task().id(), event.task().title(), event.person(), event.detail()));
            if (event.kind() == TaskEvent.Kind.DELETED) {
                event.task()
                        .reward()
                        .ifPresent(reward ->
                                escrow.giveBackIfHeld(requireNonNull(actor), reward, Rewards.noteOf(event.task())));
                continue;
            }
            if (event.kind() == TaskEvent.Kind.COMPLETED && actor != null) {
                Task task = event.task();
                task.reward()
                        .ifPresent(reward ->
                                escrow.announceEarned(actor, reward, Rewards.noteOf(task), "/tasks/" + task.id()));
            }
            boolean promoted = event.kind() == TaskEvent.Kind.PROMOTED;
            history.addAll(promoted ? null : actor, List.of(event));
            PersonId person = event.person();
            if (person != null && promoted) {
                tell(person, NotificationKind.PROMOTED, event.task(), null);
            } else if (person != null
                    && event.kind() == TaskEvent.Kind.ASSIGNED
                    && (actor == null || !actor.is(person))) {
                tell(person, NotificationKind.ASSIGNED, event.task(), actor);
            }
        }
    }

    public TaskView conclude(Actor actor, Task task, List<TaskEvent> events) {
        record(actor, events);
        return queries.get(task.id());
    }

    public void tell(PersonId person, NotificationKind kind, Task task, @Nullable Actor cause) {
        notifier.tell(
                new Notification(person, kind, task.title(), cause == null ? "" : cause.name(), "/tasks/" + task.id()));
    }
}
