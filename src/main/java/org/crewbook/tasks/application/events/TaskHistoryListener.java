package org.crewbook.tasks.application.events;

import org.crewbook.tasks.application.detail.TaskHistoryService;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Writes each change into its task's history. */
@Component
class TaskHistoryListener {

    private final TaskHistoryService history;

    TaskHistoryListener(TaskHistoryService history) {
        this.history = history;
    }

    @EventListener
    @Order(1)
    void on(TaskEvents events) {
        history.addAll(events.actor(), events.all());
    }
}
