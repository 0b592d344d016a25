package org.crewbook.tasks.application.events;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.TaskNotifications;
import org.crewbook.tasks.application.detail.WatchService;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskAccessPolicy;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskEvent.ColumnChanged;
import org.crewbook.tasks.domain.TaskEvent.DescriptionChanged;
import org.crewbook.tasks.domain.TaskEvent.DueDateChanged;
import org.crewbook.tasks.domain.TaskEvent.HelperAdded;
import org.crewbook.tasks.domain.TaskEvent.HelperRemoved;
import org.crewbook.tasks.domain.TaskEvent.TaskAssigned;
import org.crewbook.tasks.domain.TaskEvent.TaskCompleted;
import org.crewbook.tasks.domain.TaskEvent.TaskCreated;
import org.crewbook.tasks.domain.TaskEvent.TaskDeleted;
import org.crewbook.tasks.domain.TaskEvent.TaskLeftQueue;
import org.crewbook.tasks.domain.TaskEvent.TaskPromoted;
import org.crewbook.tasks.domain.TaskEvent.TaskQueued;
import org.crewbook.tasks.domain.TaskEvent.TaskRenamed;
import org.crewbook.tasks.domain.TaskEvent.TaskReopened;
import org.crewbook.tasks.domain.TaskEvent.TaskRestored;
import org.crewbook.tasks.domain.TaskEvent.TaskUnassigned;
import org.crewbook.tasks.domain.TaskRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Tells people what someone else, or the clock, did to their work or to what they watch. One action on many tasks is one notification. */
@Component
class TaskNotificationListener {

    private static final int MOST_TOLD_SINGLY = 3;

    /** What watchers hear of. If one action does several of these to a task, they hear of the first. */
    private static final Map<Class<? extends TaskEvent>, NotificationKind> FOR_WATCHERS = Map.of(
            TaskCreated.class, NotificationKind.WATCHED_NEW,
            TaskCompleted.class, NotificationKind.WATCHED_DONE,
            TaskDeleted.class, NotificationKind.TASK_DELETED,
            TaskRestored.class, NotificationKind.WATCHED,
            TaskReopened.class, NotificationKind.WATCHED,
            TaskAssigned.class, NotificationKind.WATCHED,
            TaskRenamed.class, NotificationKind.WATCHED,
            DescriptionChanged.class, NotificationKind.WATCHED,
            DueDateChanged.class, NotificationKind.WATCHED,
            ColumnChanged.class, NotificationKind.WATCHED);

    private record Audience(PersonId person, NotificationKind kind) {

        /** A task comes out of a queue by itself, so even whoever freed the slot is told. */
        boolean isToldOfOwnAction() {
            return kind == NotificationKind.PROMOTED;
        }
    }

    private record Reached(PersonId person, long task) {}

    private final TaskNotifications notifications;
    private final TaskRepository tasks;
    private final TaskAccessPolicy policy;
    private final WatchService watches;

    TaskNotificationListener(
            TaskNotifications notifications, TaskRepository tasks, TaskAccessPolicy policy, WatchService watches) {
        this.notifications = notifications;
        this.tasks = tasks;
        this.policy = policy;
        this.watches = watches;
    }

    @EventListener
    @Order(5)
    void on(TaskEvents events) {
        Map<Audience, Set<Task>> news = new LinkedHashMap<>();
        Set<Reached> reached = new HashSet<>();
        for (TaskEvent event : events.all()) {
            audiencesOf(event).forEach(audience -> {
                reached.add(new Reached(audience.person(), event.taskId()));
                news.computeIfAbsent(audience, absent -> new LinkedHashSet<>()).add(taskOf(event));
            });
        }
        List<TaskEvent> watched = events.all().stream()
                .filter(event -> FOR_WATCHERS.containsKey(event.getClass()))
                .toList();
        Function<Task, Set<PersonId>> watchers =
                watches.watchersOf(watched.stream().map(this::taskOf).toList());
        for (TaskEvent event : watched) {
            NotificationKind kind = requireNonNull(FOR_WATCHERS.get(event.getClass()));
            watchers.apply(taskOf(event)).stream()
                    .filter(watcher -> reached.add(new Reached(watcher, event.taskId())))
                    .forEach(watcher -> news.computeIfAbsent(
                                    new Audience(watcher, kind), absent -> new LinkedHashSet<>())
                            .add(taskOf(event)));
        }
        news.forEach((audience, concerned) -> tell(audience, List.copyOf(concerned), events.actor()));
    }

    private void tell(Audience audience, List<Task> concerned, @Nullable Actor actor) {
        PersonId person = audience.person();
        if (actor != null && actor.is(person) && !audience.isToldOfOwnAction()) {
            return;
        }
        Actor cause = audience.isToldOfOwnAction() ? null : actor;
        Map<Optional<UUID>, Boolean> sees = new HashMap<>();
        Map<Boolean, List<Task>> bySight = concerned.stream()
                .collect(Collectors.partitioningBy(
                        task -> sees.computeIfAbsent(task.projectId(), project -> policy.maySee(person, task))));
        List<Task> seen = bySight.getOrDefault(true, List.of());
        if (seen.size() <= MOST_TOLD_SINGLY) {
            seen.forEach(task -> notifications.tell(person, audience.kind(), task, cause));
        } else {
            notifications.tellOfMany(person, audience.kind(), seen, cause, listFor(audience.kind()));
        }
        if (seen.size() < concerned.size() && audience.kind() == NotificationKind.TAKEN_AWAY) {
            notifications.tellOfLoss(person, bySight.getOrDefault(false, List.of()), cause);
        }
    }

    private static String listFor(NotificationKind kind) {
        return switch (kind) {
            case TASK_DELETED -> "/bin";
            case WATCHED, WATCHED_NEW, WATCHED_DONE -> "/tasks";
            default -> "/tasks?holder=me&state=OPEN&sort=QUEUE";
        };
    }

    private Stream<Audience> audiencesOf(TaskEvent event) {
        if (event instanceof TaskAssigned assigned) {
            PersonId toDo = taskOf(event).isOpen() ? assigned.assignee() : null;
            return Stream.concat(
                    to(toDo, NotificationKind.ASSIGNED), to(assigned.takenFrom(), NotificationKind.TAKEN_AWAY));
        }
        if (event instanceof TaskQueued queued) {
            return Stream.concat(
                    to(queued.waitingFor(), NotificationKind.QUEUED),
                    to(queued.takenFrom(), NotificationKind.TAKEN_AWAY));
        }
        if (event instanceof TaskUnassigned unassigned) {
            return to(unassigned.takenFrom(), NotificationKind.TAKEN_AWAY);
        }
        if (event instanceof TaskLeftQueue left) {
            return to(left.takenFrom(), NotificationKind.TAKEN_AWAY);
        }
        if (event instanceof HelperAdded added) {
            return to(added.helper(), NotificationKind.HELPING);
        }
        if (event instanceof HelperRemoved removed) {
            return to(removed.helper(), NotificationKind.TAKEN_AWAY);
        }
        if (event instanceof TaskPromoted promoted) {
            return to(promoted.assignee(), NotificationKind.PROMOTED);
        }
        if (event instanceof TaskReopened) {
            return Stream.concat(
                    to(taskOf(event).assignee().orElse(null), NotificationKind.ASSIGNED),
                    toHelpers(event, NotificationKind.HELPING));
        }
        if (event instanceof TaskRestored && taskOf(event).isOpen()) {
            return toHelpers(event, NotificationKind.HELPING);
        }
        if (event instanceof TaskEvent.ProjectChanged
                && !policy.maySee(taskOf(event).author(), taskOf(event))) {
            return to(taskOf(event).author(), NotificationKind.TAKEN_AWAY);
        }
        if (event instanceof TaskDeleted deleted) {
            NotificationKind kind = NotificationKind.TASK_DELETED;
            return Stream.of(to(deleted.takenFrom(), kind), to(taskOf(event).author(), kind), toHelpers(event, kind))
                    .flatMap(Function.identity());
        }
        return Stream.empty();
    }

    private Stream<Audience> toHelpers(TaskEvent event, NotificationKind kind) {
        return taskOf(event).helpers().stream().map(helper -> new Audience(helper, kind));
    }

    private Task taskOf(TaskEvent event) {
        return tasks.findById(event.taskId()).orElseThrow();
    }

    private static Stream<Audience> to(@Nullable PersonId person, NotificationKind kind) {
        return Stream.ofNullable(person).map(known -> new Audience(known, kind));
    }
}
