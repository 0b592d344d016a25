package org.crewbook.tasks.application.events;

import java.util.Map;
import java.util.Set;
import org.crewbook.tasks.application.query.SearchIndex;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskAccessPolicy;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskEvent.CommentEdited;
import org.crewbook.tasks.domain.TaskEvent.CommentRemoved;
import org.crewbook.tasks.domain.TaskEvent.DescriptionChanged;
import org.crewbook.tasks.domain.TaskEvent.FileAdded;
import org.crewbook.tasks.domain.TaskEvent.FileRemoved;
import org.crewbook.tasks.domain.TaskEvent.LabelsChanged;
import org.crewbook.tasks.domain.TaskEvent.ProjectChanged;
import org.crewbook.tasks.domain.TaskEvent.StepAdded;
import org.crewbook.tasks.domain.TaskEvent.StepRemoved;
import org.crewbook.tasks.domain.TaskEvent.TaskCreated;
import org.crewbook.tasks.domain.TaskEvent.TaskRenamed;
import org.crewbook.tasks.domain.TaskRepository;
import org.crewbook.tasks.domain.project.Project;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Keeps the search index in step with a task's words. */
@Component
class TaskSearchListener {

    private static final Set<Class<? extends TaskEvent>> CHANGING_WORDS = Set.of(
            TaskRenamed.class,
            DescriptionChanged.class,
            ProjectChanged.class,
            LabelsChanged.class,
            StepAdded.class,
            StepRemoved.class,
            CommentRemoved.class,
            CommentEdited.class,
            FileAdded.class,
            FileRemoved.class);

    private final SearchIndex index;
    private final TaskRepository tasks;
    private final TaskAccessPolicy policy;

    TaskSearchListener(SearchIndex index, TaskRepository tasks, TaskAccessPolicy policy) {
        this.index = index;
        this.tasks = tasks;
        this.policy = policy;
    }

    @EventListener
    @Order(2)
    void on(TaskEvents events) {
        for (TaskCreated created : events.ofType(TaskCreated.class)) {
            Task task = tasks.findById(created.taskId()).orElseThrow();
            index.addAll(Map.of(
                    task, policy.projectOf(task).map(Project::name).stream().toList()));
        }
        events.all().stream()
                .filter(event -> CHANGING_WORDS.contains(event.getClass()))
                .map(TaskEvent::taskId)
                .distinct()
                .forEach(index::update);
    }
}
