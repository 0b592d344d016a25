package org.crewbook.tasks.application;

import java.util.List;
import java.util.stream.Stream;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskAccessPolicy;
import org.crewbook.tasks.domain.project.Project;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells people about tasks, and only about those that they can see. */
@Component
public class TaskNotifications {

    private final Notifier notifier;
    private final TaskAccessPolicy policy;

    TaskNotifications(Notifier notifier, TaskAccessPolicy policy) {
        this.notifier = notifier;
        this.policy = policy;
    }

    /** Returns whether they could be told. */
    public boolean tell(PersonId person, NotificationKind kind, Task task, @Nullable Actor cause) {
        boolean maySee = policy.maySee(person, task);
        if (maySee) {
            notifier.tellAbout(pathOf(task.id()), about(task, person, kind, cause));
        }
        return maySee;
    }

    /** One action on many tasks is one notification. The caller has checked that they can see the first. */
    public void tellOfMany(
            PersonId person, NotificationKind kind, List<Task> tasks, @Nullable Actor cause, String listPath) {
        notifier.tellAbout(
                pathOf(tasks.get(0).id()),
                about(tasks.get(0), person, kind, cause).times(tasks.size(), listPath));
    }

    /** Someone who has lost sight of the tasks that they had hears only the number of one. */
    public void tellOfLoss(PersonId person, List<Task> tasks, @Nullable Actor cause) {
        String number = "#" + tasks.get(0).id();
        notifier.tell(new Notification(person, NotificationKind.TAKEN_AWAY, number, nameOf(cause), "/tasks")
                .times(tasks.size(), "/tasks"));
    }

    /** Takes back what was said of a project and these tasks of it from those who can no longer see them. */
    public void retractFromOutsiders(Project project, List<Long> tasks) {
        if (project.isPrivate()) {
            List<String> topics = Stream.concat(
                            Stream.of(pathOf(project)), tasks.stream().map(TaskNotifications::pathOf))
                    .toList();
            notifier.retract(topics, told -> policy.whoMaySee(project, told));
        }
    }

    public void tellOfAdmission(PersonId person, Project project, Actor cause) {
        notifier.tellAbout(
                pathOf(project),
                new Notification(
                        person, NotificationKind.ADDED_TO_PROJECT, project.name(), cause.name(), pathOf(project)));
    }

    private static Notification about(Task task, PersonId person, NotificationKind kind, @Nullable Actor cause) {
        return new Notification(
                person, kind, task.title(), nameOf(cause), task.deletion().isPresent() ? "/bin" : pathOf(task.id()));
    }

    private static String nameOf(@Nullable Actor cause) {
        return cause == null ? "" : cause.name();
    }

    private static String pathOf(long task) {
        return "/tasks/" + task;
    }

    private static String pathOf(Project project) {
        return "/projects/" + project.id();
    }
}
