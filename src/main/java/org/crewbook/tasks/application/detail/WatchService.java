package org.crewbook.tasks.application.detail;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonRemoved;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskScope;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** People watch a task, or all the tasks of a project. A watcher who can no longer see it is told nothing. */
@Service
public class WatchService {

    private final JdbcClient jdbc;
    private final TaskQueries tasks;
    private final ProjectQueries projects;
    private final PeopleDirectory people;

    WatchService(JdbcClient jdbc, TaskQueries tasks, ProjectQueries projects, PeopleDirectory people) {
        this.jdbc = jdbc;
        this.tasks = tasks;
        this.projects = projects;
        this.people = people;
    }

    @Transactional
    public void watchTask(Actor actor, long id, boolean watching) {
        set(actor, "task", tasks.require(TaskScope.of(actor), id), watching);
    }

    @Transactional
    public void watchProject(Actor actor, UUID id, boolean watching) {
        set(actor, "project", projects.require(TaskScope.of(actor), id).id(), watching);
    }

    public boolean isWatching(Actor reader, long id) {
        return jdbc.sql("SELECT task_id FROM task_watcher WHERE task_id = ? AND person_id = ?")
                .params(tasks.require(TaskScope.of(reader), id), reader.id().value())
                .query(Long.class)
                .optional()
                .isPresent();
    }

    /** However many tasks, it asks twice at most. */
    public Function<Task, Set<PersonId>> watchersOf(List<Task> chosen) {
        Map<Object, Set<PersonId>> ofTasks =
                watchers("task", chosen.stream().map(Task::id).collect(Collectors.toSet()));
        Map<Object, Set<PersonId>> ofProjects = watchers(
                "project",
                chosen.stream().flatMap(task -> task.projectId().stream()).collect(Collectors.toSet()));
        return task -> Stream.concat(
                        ofTasks.getOrDefault(task.id(), Set.of()).stream(),
                        task.projectId().map(ofProjects::get).orElse(Set.of()).stream())
                .collect(Collectors.toSet());
    }

    @EventListener
    void on(PersonRemoved removed) {
        jdbc.sql("DELETE FROM task_watcher WHERE person_id = ?")
                .param(removed.id().value())
                .update();
        jdbc.sql("DELETE FROM project_watcher WHERE person_id = ?")
                .param(removed.id().value())
                .update();
    }

    private Map<Object, Set<PersonId>> watchers(String kind, Set<?> ids) {
        Map<Object, Set<PersonId>> watchers = new HashMap<>();
        if (!ids.isEmpty()) {
            jdbc.sql("SELECT %1$s_id, person_id FROM %1$s_watcher WHERE %1$s_id IN (:ids)".formatted(kind))
                    .param("ids", ids)
                    .query(row -> {
                        watchers.computeIfAbsent(row.getObject(1), first -> new HashSet<>())
                                .add(new PersonId(Columns.uuid(row, "person_id")));
                    });
        }
        return watchers;
    }

    private void set(Actor actor, String kind, Object id, boolean watching) {
        people.hold("id", actor.id());
        jdbc.sql("DELETE FROM %1$s_watcher WHERE %1$s_id = ? AND person_id = ?".formatted(kind))
                .params(id, actor.id().value())
                .update();
        if (watching) {
            jdbc.sql("INSERT INTO %1$s_watcher (%1$s_id, person_id) VALUES (?, ?)".formatted(kind))
                    .params(id, actor.id().value())
                    .update();
        }
    }
}
