package org.crewbook.tasks.application.events;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crewbook.tasks.application.TaskNotifications;
import org.crewbook.tasks.application.detail.TaskHistoryService;
import org.crewbook.tasks.domain.TaskAccessPolicy;
import org.crewbook.tasks.domain.TaskEvent.ProjectChanged;
import org.crewbook.tasks.domain.TaskRepository;
import org.crewbook.tasks.domain.project.Project;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A task that moves into a private project leaves outsiders' notifications. One that moves out keeps that project's names out of its history. */
@Component
class TaskPrivacyListener {

    private final TaskRepository tasks;
    private final TaskAccessPolicy policy;
    private final TaskNotifications notifications;
    private final TaskHistoryService history;

    TaskPrivacyListener(
            TaskRepository tasks,
            TaskAccessPolicy policy,
            TaskNotifications notifications,
            TaskHistoryService history) {
        this.tasks = tasks;
        this.policy = policy;
        this.notifications = notifications;
        this.history = history;
    }

    /** Before the history gets the move itself. */
    @EventListener
    @Order(0)
    void on(TaskEvents events) {
        Map<Project, List<Long>> arrivals = new HashMap<>();
        for (ProjectChanged moved : events.ofType(ProjectChanged.class)) {
            if (moved.fromPrivate()) {
                history.forgetPlacesOf(moved.taskId());
            }
            policy.projectOf(tasks.findById(moved.taskId()).orElseThrow())
                    .ifPresent(project -> arrivals.computeIfAbsent(project, first -> new ArrayList<>())
                            .add(moved.taskId()));
        }
        arrivals.forEach(notifications::retractFromOutsiders);
    }
}
