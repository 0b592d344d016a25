package org.crewbook.tasks.application.events;

import java.util.Optional;
import org.crewbook.shared.Actor;
import org.crewbook.tasks.application.detail.MentionService;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent.DescriptionChanged;
import org.crewbook.tasks.domain.TaskEvent.TaskCreated;
import org.crewbook.tasks.domain.TaskRepository;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Tells whoever a new or changed description mentions. */
@Component
class TaskMentionListener {

    private final MentionService mentions;
    private final TaskRepository tasks;

    TaskMentionListener(MentionService mentions, TaskRepository tasks) {
        this.mentions = mentions;
        this.tasks = tasks;
    }

    @EventListener
    @Order(0)
    void on(TaskEvents events) {
        Optional.ofNullable(events.actor()).ifPresent(author -> {
            events.ofType(TaskCreated.class).forEach(created -> tell(created.taskId(), "", author));
            events.ofType(DescriptionChanged.class)
                    .forEach(changed -> tell(changed.taskId(), changed.previous(), author));
        });
    }

    private void tell(long id, String before, Actor author) {
        Task task = tasks.findById(id).orElseThrow();
        mentions.tellThoseIn(task.details().description(), before, task, author);
    }
}
