package org.crewbook.tasks.application.events;

import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.crewbook.platform.webhooks.Topic;
import org.crewbook.platform.webhooks.WebhookService;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.detail.TaskChange;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskAccessPolicy;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Queues each change for the webhooks that listen to tasks. A private project's go only if its leads allow that. */
@Component
class TaskWebhookListener {

    private record Payload(long id, String title, @Nullable PersonId personId, String detail) {}

    private final WebhookService webhooks;
    private final TaskRepository tasks;
    private final TaskAccessPolicy policy;

    TaskWebhookListener(WebhookService webhooks, TaskRepository tasks, TaskAccessPolicy policy) {
        this.webhooks = webhooks;
        this.tasks = tasks;
        this.policy = policy;
    }

    @EventListener
    @Order(3)
    void on(TaskEvents events) {
        BiConsumer<String, Supplier<Object>> announcer = webhooks.announcerOf(Topic.TASK);
        for (TaskEvent event : events.all()) {
            Task task = tasks.findById(event.taskId()).orElseThrow();
            TaskChange.of(event)
                    .filter(change -> policy.mayGoToWebhooks(task))
                    .ifPresent(change -> announcer.accept(
                            change.kind().name(),
                            () -> new Payload(task.id(), task.title(), change.person(), change.detail())));
        }
    }
}
