package org.crewbook.tasks.application.project;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.people.Audience;
import org.crewbook.people.Audiences;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.TaskNotifications;
import org.crewbook.tasks.domain.TaskRepository;
import org.crewbook.tasks.domain.project.Project;
import org.crewbook.tasks.domain.project.ProjectRole;
import org.crewbook.tasks.domain.project.ProjectTeams;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A project's leads say who is in it. Anyone may leave. */
@Service
@Transactional
public class ProjectMemberService {

    private final ProjectLocks locks;
    private final ProjectTeams teams;
    private final ProjectAccessChanges accessChanges;
    private final PeopleDirectory people;
    private final Audiences audiences;
    private final TaskNotifications notifications;
    private final TaskRepository tasks;
    private final AuditLog audit;

    ProjectMemberService(
            ProjectLocks locks,
            ProjectTeams teams,
            ProjectAccessChanges accessChanges,
            PeopleDirectory people,
            Audiences audiences,
            TaskNotifications notifications,
            TaskRepository tasks,
            AuditLog audit) {
        this.locks = locks;
        this.teams = teams;
        this.accessChanges = accessChanges;
        this.people = people;
        this.audiences = audiences;
        this.notifications = notifications;
        this.tasks = tasks;
        this.audit = audit;
    }

    /** Returns their name. */
    public String admit(Actor actor, UUID id, PersonId person, Optional<ProjectRole> role) {
        Project project = locks.lockToLead(actor, id);
        String name = people.hold("personId", person).label();
        if (project.admit(person, role) && !actor.is(person)) {
            notifications.tellOfAdmission(person, project, actor);
        }
        record(actor, project, name, "ADDED");
        return name;
    }

    public String admitGroup(Actor actor, UUID id, UUID group, Optional<ProjectRole> role) {
        Project project = locks.lockToLead(actor, id);
        String name = audiences.hold(new Audience.OfGroup(group)).name();
        project.admitGroup(group, role);
        record(actor, project, name, "ADDED");
        return name;
    }

    /** Returns how many tasks were taken from them. */
    public long dismiss(Actor actor, UUID id, PersonId person) {
        Project project = locks.lockWithEveryone(actor, id);
        if (!actor.is(person)) {
            locks.requireLead(actor, project);
        }
        record(actor, project, people.require("personId", person).label(), "REMOVED");
        return accessChanges.follow(actor, List.of(project), teams.dismiss(project, person));
    }

    public long dismissGroup(Actor actor, UUID id, UUID group) {
        Project project = locks.lockWithEveryone(actor, id);
        locks.requireLead(actor, project);
        record(actor, project, audiences.hold(new Audience.OfGroup(group)).name(), "REMOVED");
        return accessChanges.follow(actor, List.of(project), teams.dismissGroup(List.of(project), group));
    }

    /** Who is in a private project says who can read it, so that is audited. */
    private void record(Actor actor, Project project, String member, String change) {
        tasks.flush();
        if (project.isPrivate()) {
            audit.record(actor, AuditKind.PROJECT, member, Map.of("name", project.name(), "member", change));
        }
    }
}
