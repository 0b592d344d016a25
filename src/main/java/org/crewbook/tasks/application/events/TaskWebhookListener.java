package org.crewbook.tasks.application.events;

import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.crewbook.platform.webhooks.Topic;
import org.crewbook.platform.webhooks.WebhookService;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.detail.TaskChange;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskEvent.TaskDeleted;
import org.crewbook.tasks.domain.TaskRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Queues each change for the webhooks that listen to tasks. */
@Component
class TaskWebhookListener {

    private record Payload(long id, String title, @Nullable PersonId personId, String detail) {}

    private final WebhookService webhooks;
    private final TaskRepository tasks;

    TaskWebhookListener(WebhookService webhooks, TaskRepository tasks) {
        this.webhooks = webhooks;
        this.tasks = tasks;
    }

    @EventListener
    @Order(3)
    void on(TaskEvents events) {
        BiConsumer<String, Supplier<Object>> announcer = webhooks.announcerOf(Topic.TASK);
        for (TaskEvent event : events.all()) {
            TaskChange.of(event)
                    .ifPresent(change -> announcer.accept(change.kind().name(), () -> payloadOf(event, change)));
        }
    }

    private Payload payloadOf(TaskEvent event, TaskChange change) {
        String title = event instanceof TaskDeleted deleted
                ? deleted.title()
                : tasks.findById(event.taskId()).orElseThrow().title();
        return new Payload(event.taskId(), title, change.person(), change.detail());
    }
}
