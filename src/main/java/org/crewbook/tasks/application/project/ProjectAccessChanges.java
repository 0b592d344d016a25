package org.crewbook.tasks.application.project;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crewbook.people.AdminStoodDown;
import org.crewbook.people.LeftGroup;
import org.crewbook.people.PersonRemoved;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.TaskNotifications;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.TaskFacts;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskEvent.TaskPromoted;
import org.crewbook.tasks.domain.WorkloadRepository;
import org.crewbook.tasks.domain.project.Project;
import org.crewbook.tasks.domain.project.ProjectDetails;
import org.crewbook.tasks.domain.project.ProjectRepository;
import org.crewbook.tasks.domain.project.ProjectTeams;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Follows up when someone can no longer see a project, in the transaction that caused it. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
class ProjectAccessChanges {

    private final ProjectTeams teams;
    private final ProjectRepository projects;
    private final WorkloadRepository workloads;
    private final ProjectQueries queries;
    private final TaskFacts facts;
    private final TaskNotifications notifications;
    private final TaskEventPublisher events;
    private final AuditLog audit;

    ProjectAccessChanges(
            ProjectTeams teams,
            ProjectRepository projects,
            WorkloadRepository workloads,
            ProjectQueries queries,
            TaskFacts facts,
            TaskNotifications notifications,
            TaskEventPublisher events,
            AuditLog audit) {
        this.teams = teams;
        this.projects = projects;
        this.workloads = workloads;
        this.queries = queries;
        this.facts = facts;
        this.notifications = notifications;
        this.events = events;
        this.audit = audit;
    }

    /** Returns how many tasks were taken from someone. */
    long follow(Actor actor, List<Project> changed, List<TaskEvent> happened) {
        changed.stream()
                .filter(Project::isPrivate)
                .forEach(project -> notifications.retractFromOutsiders(project, facts.idsIn(project.id())));
        events.publish(actor, happened);
        return happened.stream()
                .filter(event -> !(event instanceof TaskPromoted))
                .map(TaskEvent::taskId)
                .distinct()
                .count();
    }

    @EventListener
    void on(LeftGroup left) {
        workloads.lockAll(left.people().stream().map(PersonId::value).toList());
        List<Project> concerned = load(queries.withGroup(left.group()));
        follow(
                left.actor(),
                concerned,
                left.groupDeleted()
                        ? teams.dismissGroup(concerned, left.group())
                        : teams.freeTasksOfOutsiders(concerned));
    }

    @EventListener
    void on(AdminStoodDown former) {
        workloads.lock(former.id());
        List<Project> concerned = load(queries.hiddenFrom(former.id()));
        follow(former.actor(), concerned, teams.freeTasksOfOutsiders(concerned));
    }

    void audit(Actor actor, Project project) {
        ProjectDetails now = project.details();
        audit.record(
                actor,
                AuditKind.PROJECT,
                "",
                Map.of("name", now.name(), "visibility", now.visibility(), "webhooksAllowed", now.webhooksAllowed()));
    }

    /** Their workload has already let go of every task. */
    @EventListener
    void on(PersonRemoved removed) {
        load(queries.withMember(removed.id())).forEach(project -> teams.forget(project, removed.id()));
    }

    private List<Project> load(List<UUID> ids) {
        return ids.stream().flatMap(id -> projects.findById(id).stream()).toList();
    }
}
