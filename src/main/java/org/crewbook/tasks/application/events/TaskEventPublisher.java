package org.crewbook.tasks.application.events;

import java.util.List;
import org.crewbook.shared.Actor;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Writes the changed tasks to the database, and hands their events to the listeners of this package. */
@Component
public class TaskEventPublisher {

    private final TaskRepository tasks;
    private final ApplicationEventPublisher publisher;

    TaskEventPublisher(TaskRepository tasks, ApplicationEventPublisher publisher) {
        this.tasks = tasks;
        this.publisher = publisher;
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void publish(@Nullable Actor actor, List<TaskEvent> events) {
        tasks.flush();
        publisher.publishEvent(new TaskEvents(actor, events));
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void publish(@Nullable Actor actor, TaskEvent event) {
        publish(actor, List.of(event));
    }
}
