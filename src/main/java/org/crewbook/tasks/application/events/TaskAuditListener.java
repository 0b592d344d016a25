package org.crewbook.tasks.application.events;

import java.util.Map;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.tasks.domain.TaskAccessPolicy;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskEvent.ProjectChanged;
import org.crewbook.tasks.domain.TaskEvent.TaskDeleted;
import org.crewbook.tasks.domain.TaskEvent.TaskRestored;
import org.crewbook.tasks.domain.TaskRepository;
import org.crewbook.tasks.domain.project.Project;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Puts what goes into the bin, what comes out, and what moves into a private project, into the audit log. */
@Component
class TaskAuditListener {

    private final AuditLog audit;
    private final TaskRepository tasks;
    private final TaskAccessPolicy policy;

    TaskAuditListener(AuditLog audit, TaskRepository tasks, TaskAccessPolicy policy) {
        this.audit = audit;
        this.tasks = tasks;
        this.policy = policy;
    }

    @EventListener
    @Order(6)
    void on(TaskEvents events) {
        events.ofType(TaskDeleted.class).forEach(deleted -> write(events, AuditKind.TASK_DELETED, deleted));
        events.ofType(TaskRestored.class).forEach(restored -> write(events, AuditKind.TASK_RESTORED, restored));
        events.ofType(ProjectChanged.class).stream()
                .filter(moved -> tasks.findById(moved.taskId())
                        .flatMap(policy::projectOf)
                        .filter(Project::isPrivate)
                        .isPresent())
                .forEach(moved -> audit.record(
                        events.actor(),
                        AuditKind.PROJECT,
                        "#" + moved.taskId(),
                        Map.of("name", moved.project(), "task", "MOVED_IN")));
    }

    /** A member can download the subjects of their own entries, so the title, which may become private, is the detail. */
    private void write(TaskEvents events, AuditKind kind, TaskEvent event) {
        audit.record(
                events.actor(),
                kind,
                "#" + event.taskId(),
                tasks.findById(event.taskId()).orElseThrow().title());
    }
}
