package org.crewbook.tasks.application.project;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.ProjectView;
import org.crewbook.tasks.application.query.SearchIndex;
import org.crewbook.tasks.application.query.TaskFacts;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskRepository;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.project.Project;
import org.crewbook.tasks.domain.project.ProjectColumn;
import org.crewbook.tasks.domain.project.ProjectDetails;
import org.crewbook.tasks.domain.project.ProjectRepository;
import org.crewbook.tasks.domain.project.ProjectTeams;
import org.crewbook.tasks.domain.project.Visibility;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Any member starts a project; its leads and the admins set it up. */
@Service
@Transactional
public class ProjectService {

    private final ProjectRepository projects;
    private final ProjectLocks locks;
    private final ProjectTeams teams;
    private final ProjectAccessChanges accessChanges;
    private final ProjectQueries queries;
    private final SearchIndex index;
    private final TaskRepository tasks;
    private final TaskFacts facts;

    ProjectService(
            ProjectRepository projects,
            ProjectLocks locks,
            ProjectTeams teams,
            ProjectAccessChanges accessChanges,
            ProjectQueries queries,
            SearchIndex index,
            TaskRepository tasks,
            TaskFacts facts) {
        this.projects = projects;
        this.locks = locks;
        this.teams = teams;
        this.accessChanges = accessChanges;
        this.queries = queries;
        this.index = index;
        this.tasks = tasks;
        this.facts = facts;
    }

    public UUID create(Actor actor, ProjectDetails details) {
        return add(actor, new Project(details, actor.id())).id();
    }

    /** Returns how many tasks were taken from people who can no longer see them. */
    public long change(Actor actor, UUID id, long versionRead, ProjectDetails details) {
        Project project = locks.lockWithEveryone(actor, id);
        locks.requireLead(actor, project);
        Refusal.ifStale(versionRead, project.version());
        ProjectDetails before = project.details();
        if (!Folding.of(details.name().strip()).equals(Folding.of(before.name()))) {
            requireFreeName(actor, ProjectDetails.NAME.accept(details.name()));
        }
        long freed = accessChanges.follow(actor, List.of(project), teams.change(project, details));
        if (!project.name().equals(before.name())) {
            index.updateProject(id);
        }
        if (before.visibility() != details.visibility() || before.webhooksAllowed() != details.webhooksAllowed()) {
            accessChanges.audit(actor, project);
        }
        return freed;
    }

    /** A standard column that keeps the name it is shown by stays one, so that others still read it in their language. */
    public void arrangeColumns(Actor actor, UUID id, long versionRead, List<ProjectColumn> wanted, Wording wording) {
        Project project = locks.lockToLead(actor, id);
        Refusal.ifStale(versionRead, project.version());
        // Tasks that are in a column only because it comes first must stay there when another does.
        Stream.of(false, true)
                .forEach(done -> firstOf(project.columns(), done)
                        .filter(first -> !firstOf(wanted, done).equals(Optional.of(first)))
                        .ifPresent(facts::pinTasksIn));
        project.arrange(wanted.stream()
                .map(column -> project.column(column.id())
                        .filter(saved ->
                                ProjectView.nameOfColumn(saved.name(), wording).equals(column.name()))
                        .map(saved -> new ProjectColumn(saved.id(), saved.name(), column.done(), column.taskLimit()))
                        .orElseGet(() -> project.column(column.id()).isPresent() ? column : column.copy()))
                .toList());
        tasks.flush();
    }

    /** Only one that nothing is in; any other is archived instead. */
    public String delete(Actor actor, UUID id) {
        Project project = locks.lockToLead(actor, id);
        if (!queries.isUnused(id)) {
            throw Violation.of("PROJECT.IN_USE").refusal();
        }
        projects.delete(project);
        return project.name();
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public Project require(Actor actor, UUID id) {
        return projects.findById(queries.require(TaskScope.of(actor), id).id())
                .orElseThrow(TaskRefusals::projectNotFound);
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public Project requireNamed(Actor actor, String name) {
        return named(actor, name)
                .orElseThrow(
                        () -> Violation.of("PROJECT.NOT_FOUND").at("project").refusal());
    }

    /** One that the actor can see, or else a new open one. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Project findOrCreate(Actor actor, String name) {
        return named(actor, name)
                .or(() -> {
                    projects.lockPlanning();
                    return named(actor, name);
                })
                .orElseGet(() -> add(actor, new Project(ProjectDetails.named(name, Visibility.OPEN), actor.id())));
    }

    Project add(Actor actor, Project project) {
        requireFreeName(actor, project.name());
        Project saved = projects.save(project);
        tasks.flush();
        return saved;
    }

    private static Optional<UUID> firstOf(List<ProjectColumn> columns, boolean done) {
        return columns.stream()
                .filter(column -> column.done() == done)
                .map(ProjectColumn::id)
                .findFirst();
    }

    private Optional<Project> named(Actor actor, String name) {
        return queries.named(TaskScope.of(actor), name).stream()
                .findFirst()
                .flatMap(found -> projects.findById(found.id()));
    }

    /** Only among those that the actor can see: a refusal would give a private one away. */
    private void requireFreeName(Actor actor, String name) {
        projects.lockPlanning();
        if (!queries.named(TaskScope.of(actor), name).isEmpty()) {
            throw Violation.of("PROJECT.NAME_TAKEN")
                    .at("name")
                    .with("name", name)
                    .refusal();
        }
    }
}
