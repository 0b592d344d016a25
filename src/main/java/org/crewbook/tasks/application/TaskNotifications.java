package org.crewbook.tasks.application;

import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.Task;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells one person about one task: that they were mentioned, say, or that it is due. */
@Component
public class TaskNotifications {

    private final Notifier notifier;

    TaskNotifications(Notifier notifier) {
        this.notifier = notifier;
    }

    public void tell(PersonId person, NotificationKind kind, Task task, @Nullable Actor cause) {
        notifier.tell(
                new Notification(person, kind, task.title(), cause == null ? "" : cause.name(), "/tasks/" + task.id()));
    }
}
