package org.crewbook.tasks.application.project;

import java.util.UUID;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.domain.TaskAccessPolicy;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.WorkloadRepository;
import org.crewbook.tasks.domain.project.Project;
import org.crewbook.tasks.domain.project.ProjectRepository;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Loads a project to be changed. For someone who cannot see it, there is none. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
class ProjectLocks {

    private final ProjectRepository projects;
    private final WorkloadRepository workloads;
    private final ProjectQueries queries;
    private final TaskAccessPolicy policy;

    ProjectLocks(
            ProjectRepository projects, WorkloadRepository workloads, ProjectQueries queries, TaskAccessPolicy policy) {
        this.projects = projects;
        this.workloads = workloads;
        this.queries = queries;
        this.policy = policy;
    }

    Project lockToLead(Actor actor, UUID id) {
        Project project = lock(actor, id);
        requireLead(actor, project);
        return project;
    }

    /** For a change that can take it out of people's sight: nobody is given one of its tasks meanwhile. */
    Project lockWithEveryone(Actor actor, UUID id) {
        queries.require(TaskScope.of(actor), id);
        workloads.lockEveryone();
        return lock(actor, id);
    }

    void requireLead(Actor actor, Project project) {
        if (!policy.mayLead(actor, project)) {
            throw Refusal.forbidden();
        }
    }

    private Project lock(Actor actor, UUID id) {
        return projects.lock(queries.require(TaskScope.of(actor), id).id()).orElseThrow(TaskRefusals::projectNotFound);
    }
}
