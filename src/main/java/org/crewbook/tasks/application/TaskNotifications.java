package org.crewbook.tasks.application;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Tells people what someone else, or the clock, did to their work. One action on many tasks is one notification. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
public class TaskNotifications {

    private static final int MOST_TOLD_SINGLY = 3;

    private record Audience(PersonId person, NotificationKind kind) {}

    private final Notifier notifier;

    TaskNotifications(Notifier notifier) {
        this.notifier = notifier;
    }

    public void tell(PersonId person, NotificationKind kind, Task task, @Nullable Actor cause) {
        notifier.tell(about(task, new Audience(person, kind), cause));
    }

    void tellOf(@Nullable Actor actor, List<TaskEvent> events) {
        Map<Audience, Set<Task>> news = new LinkedHashMap<>();
        for (TaskEvent event : events) {
            audiencesOf(event)
                    .filter(audience -> actor == null
                            || !actor.is(audience.person())
                            || audience.kind() == NotificationKind.PROMOTED)
                    .forEach(audience -> news.computeIfAbsent(audience, absent -> new LinkedHashSet<>())
                            .add(event.task()));
        }
        news.forEach((audience, tasks) -> {
            Actor cause = audience.kind() == NotificationKind.PROMOTED ? null : actor;
            if (tasks.size() <= MOST_TOLD_SINGLY) {
                tasks.forEach(task -> notifier.tell(about(task, audience, cause)));
            } else {
                notifier.tell(about(tasks.iterator().next(), audience, cause)
                        .times(tasks.size(), "/tasks?holder=me&state=OPEN&sort=QUEUE"));
            }
        });
    }

    private static Stream<Audience> audiencesOf(TaskEvent event) {
        Task task = event.task();
        Stream<Audience> losers = to(event.takenFrom(), NotificationKind.TAKEN_AWAY);
        return switch (event.kind()) {
            case ASSIGNED ->
                Stream.concat(to(task.isOpen() ? event.person() : null, NotificationKind.ASSIGNED), losers);
            case QUEUED -> Stream.concat(to(event.person(), NotificationKind.QUEUED), losers);
            case UNASSIGNED, LEFT_QUEUE -> losers;
            case PROMOTED -> to(event.person(), NotificationKind.PROMOTED);
            case REOPENED -> to(task.assignee().orElse(null), NotificationKind.ASSIGNED);
            case DELETED ->
                Stream.concat(
                        to(event.takenFrom(), NotificationKind.TASK_DELETED),
                        to(task.author(), NotificationKind.TASK_DELETED));
            default -> Stream.empty();
        };
    }

    private static Stream<Audience> to(@Nullable PersonId person, NotificationKind kind) {
        return Stream.ofNullable(person).map(known -> new Audience(known, kind));
    }

    private static Notification about(Task task, Audience audience, @Nullable Actor cause) {
        String path = audience.kind() == NotificationKind.TASK_DELETED ? "/tasks" : "/tasks/" + task.id();
        return new Notification(
                audience.person(), audience.kind(), task.title(), cause == null ? "" : cause.name(), path);
    }
}
