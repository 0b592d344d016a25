package org.crewbook.tasks.application.events;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskEvent.TaskAssigned;
import org.crewbook.tasks.domain.TaskEvent.TaskDeleted;
import org.crewbook.tasks.domain.TaskEvent.TaskLeftQueue;
import org.crewbook.tasks.domain.TaskEvent.TaskPromoted;
import org.crewbook.tasks.domain.TaskEvent.TaskQueued;
import org.crewbook.tasks.domain.TaskEvent.TaskReopened;
import org.crewbook.tasks.domain.TaskEvent.TaskUnassigned;
import org.crewbook.tasks.domain.TaskRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Tells people what someone else, or the clock, did to their work. One action on many tasks is one notification. */
@Component
class TaskNotificationListener {

    private static final int MOST_TOLD_SINGLY = 3;

    private record Audience(PersonId person, NotificationKind kind) {

        /** A task comes out of a queue by itself, so even whoever freed the slot is told. */
        boolean isToldOfOwnAction() {
            return kind == NotificationKind.PROMOTED;
        }
    }

    private final Notifier notifier;
    private final TaskRepository tasks;

    TaskNotificationListener(Notifier notifier, TaskRepository tasks) {
        this.notifier = notifier;
        this.tasks = tasks;
    }

    @EventListener
    @Order(5)
    void on(TaskEvents events) {
        Actor actor = events.actor();
        Map<Audience, Map<Long, TaskEvent>> news = new LinkedHashMap<>();
        for (TaskEvent event : events.all()) {
            audiencesOf(event)
                    .filter(audience -> actor == null || !actor.is(audience.person()) || audience.isToldOfOwnAction())
                    .forEach(audience -> news.computeIfAbsent(audience, absent -> new LinkedHashMap<>())
                            .putIfAbsent(event.taskId(), event));
        }
        news.forEach((audience, byTask) -> tell(audience, List.copyOf(byTask.values()), actor));
    }

    private void tell(Audience audience, List<TaskEvent> events, @Nullable Actor actor) {
        String cause = actor == null || audience.isToldOfOwnAction() ? "" : actor.name();
        if (events.size() <= MOST_TOLD_SINGLY) {
            events.forEach(event -> notifier.tell(about(event, audience, cause)));
        } else {
            notifier.tell(about(events.get(0), audience, cause)
                    .times(events.size(), "/tasks?holder=me&state=OPEN&sort=QUEUE"));
        }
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
        if (event instanceof TaskPromoted promoted) {
            return to(promoted.assignee(), NotificationKind.PROMOTED);
        }
        if (event instanceof TaskReopened) {
            return to(taskOf(event).assignee().orElse(null), NotificationKind.ASSIGNED);
        }
        if (event instanceof TaskDeleted deleted) {
            return Stream.concat(
                    to(deleted.takenFrom(), NotificationKind.TASK_DELETED),
                    to(deleted.author(), NotificationKind.TASK_DELETED));
        }
        return Stream.empty();
    }

    private Notification about(TaskEvent event, Audience audience, String cause) {
        return event instanceof TaskDeleted deleted
                ? new Notification(audience.person(), audience.kind(), deleted.title(), cause, "/tasks")
                : new Notification(
                        audience.person(), audience.kind(), taskOf(event).title(), cause, "/tasks/" + event.taskId());
    }

    private Task taskOf(TaskEvent event) {
        return tasks.findById(event.taskId()).orElseThrow();
    }

    private static Stream<Audience> to(@Nullable PersonId person, NotificationKind kind) {
        return Stream.ofNullable(person).map(known -> new Audience(known, kind));
    }
}
