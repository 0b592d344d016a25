package org.crewbook.tasks.application;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.crewbook.ledger.Escrow;
import org.crewbook.platform.webhooks.Topic;
import org.crewbook.platform.webhooks.Webhooks;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.detail.History;
import org.crewbook.tasks.application.find.SearchIndex;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskEvent.Kind;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Everything that follows from what happened to tasks: history, the search index, rewards, notifications and webhooks. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
class TaskEventRecorder {

    private static final Set<Kind> CHANGING_WORDS = Set.of(
            Kind.RENAMED,
            Kind.DESCRIBED,
            Kind.PROJECT,
            Kind.LABELS,
            Kind.STEP_ADDED,
            Kind.STEP_REMOVED,
            Kind.COMMENT_REMOVED,
            Kind.FILE_ADDED,
            Kind.FILE_REMOVED);

    /** What a webhook is told. */
    private record Announced(
            long id, String title, @Nullable PersonId personId, String detail) {}

    private final History history;
    private final SearchIndex index;
    private final Escrow escrow;
    private final TaskNotifications notifications;
    private final Webhooks webhooks;

    TaskEventRecorder(
            History history, SearchIndex index, Escrow escrow, TaskNotifications notifications, Webhooks webhooks) {
        this.history = history;
        this.index = index;
        this.escrow = escrow;
        this.notifications = notifications;
        this.webhooks = webhooks;
    }

    /** The tasks have been flushed. */
    void record(@Nullable Actor actor, List<TaskEvent> events) {
        history.addAll(
                actor,
                events.stream().filter(event -> event.kind() != Kind.DELETED).toList());
        events.stream()
                .filter(event -> event.kind() == Kind.CREATED)
                .forEach(event -> index.addAll(Map.of(event.task(), List.of())));
        events.stream()
                .filter(event -> CHANGING_WORDS.contains(event.kind()))
                .map(event -> event.task().id())
                .distinct()
                .forEach(index::update);
        BiConsumer<String, Supplier<Object>> announcer = webhooks.announcerOf(Topic.TASK);
        for (TaskEvent event : events) {
            Task task = event.task();
            announcer.accept(
                    event.kind().name(), () -> new Announced(task.id(), task.title(), event.person(), event.detail()));
            if (actor != null) {
                task.reward().ifPresent(reward -> followReward(actor, event, reward));
            }
        }
        notifications.tellOf(actor, events);
    }

    private void followReward(Actor actor, TaskEvent event, UUID reward) {
        Task task = event.task();
        if (event.kind() == Kind.DELETED) {
            escrow.giveBackIfHeld(actor, reward, Rewards.noteOf(task));
        } else if (event.kind() == Kind.COMPLETED) {
            escrow.announceEarned(actor, reward, Rewards.noteOf(task), "/tasks/" + task.id());
        }
    }
}
