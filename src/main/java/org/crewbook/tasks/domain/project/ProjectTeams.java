package org.crewbook.tasks.domain.project;

import java.util.List;
import java.util.UUID;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.TaskRepository;

/** Changes who can see a project, and has the {@link TaskManager} take its tasks from whoever no longer can. */
@DomainService
public class ProjectTeams {

    private final TaskRepository tasks;
    private final TaskManager taskManager;

    public ProjectTeams(TaskRepository tasks, TaskManager taskManager) {
        this.tasks = tasks;
        this.taskManager = taskManager;
    }

    public List<TaskEvent> change(Project project, ProjectDetails details) {
        boolean wasPrivate = project.isPrivate();
        project.take(details);
        return wasPrivate ? List.of() : freeTasksOfOutsiders(List.of(project));
    }

    public List<TaskEvent> dismiss(Project project, PersonId person) {
        project.dismiss(person);
        return freeTasksOfOutsiders(List.of(project));
    }

    /** For someone who is deleted, and so gives up every task anyway. */
    public void forget(Project project, PersonId person) {
        project.dismiss(person);
    }

    public List<TaskEvent> dismissGroup(List<Project> projects, UUID group) {
        projects.forEach(project -> project.dismissGroup(group));
        return freeTasksOfOutsiders(projects);
    }

    /** Also for when someone has left a group, or is no longer an admin. */
    public List<TaskEvent> freeTasksOfOutsiders(List<Project> projects) {
        List<UUID> hidden =
                projects.stream().filter(Project::isPrivate).map(Project::id).toList();
        return hidden.isEmpty() ? List.of() : taskManager.takeFromOutsiders(tasks.lockOpenIn(hidden));
    }
}
