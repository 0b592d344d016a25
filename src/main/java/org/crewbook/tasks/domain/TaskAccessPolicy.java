package org.crewbook.tasks.domain;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.shared.Actor;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.domain.project.Project;
import org.crewbook.tasks.domain.project.ProjectRepository;
import org.crewbook.tasks.domain.project.ProjectRole;
import org.crewbook.tasks.domain.project.Viewer;
import org.crewbook.tasks.domain.project.Viewers;

/** Decides who may see a task, delete it, and lead its project. A private project exists only for its members and the admins. */
@DomainService
public class TaskAccessPolicy {

    private static final TextRule REWARD_NOTE = TextRule.line("note", 0, 100);

    private final ProjectRepository projects;
    private final Viewers viewers;

    public TaskAccessPolicy(ProjectRepository projects, Viewers viewers) {
        this.projects = projects;
        this.viewers = viewers;
    }

    public boolean maySee(Viewer viewer, Project project) {
        return !project.isPrivate() || viewer.admin() || project.roleOf(viewer).isPresent();
    }

    public boolean maySee(PersonId person, Task task) {
        return !whoMaySee(task, List.of(person)).isEmpty();
    }

    public Set<PersonId> whoMaySee(Task task, Collection<PersonId> people) {
        return projectOf(task).map(project -> whoMaySee(project, people)).orElseGet(() -> Set.copyOf(people));
    }

    public Set<PersonId> whoMaySee(Project project, Collection<PersonId> people) {
        if (!project.isPrivate() || people.isEmpty()) {
            return Set.copyOf(people);
        }
        return viewers.among(people).stream()
                .filter(viewer -> maySee(viewer, project))
                .map(Viewer::id)
                .collect(Collectors.toSet());
    }

    /** Those of the tasks that the scope reaches. However many, it asks once. */
    public List<Task> within(TaskScope scope, List<Task> tasks) {
        PersonId person = scope.viewer();
        Set<UUID> ids =
                tasks.stream().flatMap(task -> task.projectId().stream()).collect(Collectors.toSet());
        List<Project> closed = person == null || ids.isEmpty() ? List.of() : projects.findPrivateAmong(ids);
        if (person == null || closed.isEmpty()) {
            return tasks;
        }
        Viewer viewer = viewers.of(person);
        Set<UUID> hidden = closed.stream()
                .filter(project -> !maySee(viewer, project))
                .map(Project::id)
                .collect(Collectors.toSet());
        return tasks.stream()
                .filter(task -> task.projectId().filter(hidden::contains).isEmpty())
                .toList();
    }

    public boolean mayLead(Actor actor, Project project) {
        return actor.isAdmin() || project.roleOf(viewers.of(actor.id())).equals(Optional.of(ProjectRole.LEAD));
    }

    public boolean mayDelete(Actor actor, Task task) {
        return actor.is(task.author())
                || projectOf(task)
                        .map(project -> !project.details().deletingRestricted() || mayLead(actor, project))
                        .orElse(true);
    }

    /** Taking a task out of its project asks this too, as it could then be deleted. */
    public void requireMayDelete(Actor actor, Task task) {
        if (!mayDelete(actor, task)) {
            throw Refusal.of(
                    Refusal.Kind.FORBIDDEN,
                    Violation.of("TASK.LEADS_DELETE")
                            .with("name", projectOf(task).orElseThrow().name()));
        }
    }

    public boolean mayGoToWebhooks(Task task) {
        return projectOf(task)
                .map(project -> !project.isPrivate() || project.details().webhooksAllowed())
                .orElse(true);
    }

    /** How the ledger speaks of a task's reward. Treasurers read that, so a private task is only a number. */
    public String rewardNoteOf(Task task) {
        boolean hidden = projectOf(task).filter(Project::isPrivate).isPresent();
        return REWARD_NOTE.shorten("#" + task.id() + (hidden ? "" : " " + task.title()));
    }

    public Optional<Project> projectOf(Task task) {
        return task.projectId().flatMap(projects::findById);
    }
}
