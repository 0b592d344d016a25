package org.crewbook.tasks.domain.schedule;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.Assignee;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskAccessPolicy;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskEvent.StepAdded;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.TaskRepository;
import org.crewbook.tasks.domain.TaskTree;
import org.crewbook.tasks.domain.WhenFull;
import org.crewbook.tasks.domain.Workload;
import org.crewbook.tasks.domain.WorkloadRepository;
import org.crewbook.tasks.domain.detail.ChecklistStep;
import org.crewbook.tasks.domain.detail.ChecklistStepRepository;
import org.crewbook.tasks.domain.project.Project;
import org.crewbook.tasks.domain.project.ProjectRepository;

/**
 * Hands out a schedule's tasks in turn. A full person's turn joins their queue; someone who is inactive, away, or cannot see
 * the project, is passed over. A date that is skipped, because the last task is still open or the project is archived,
 * uses up nobody's turn.
 */
@DomainService
public class Rota {

    private final TaskRepository tasks;
    private final WorkloadRepository workloads;
    private final ProjectRepository projects;
    private final ChecklistStepRepository steps;
    private final TaskManager taskManager;
    private final TaskTree tree;
    private final TaskAccessPolicy access;
    private final Clock clock;

    public Rota(
            TaskRepository tasks,
            WorkloadRepository workloads,
            ProjectRepository projects,
            ChecklistStepRepository steps,
            TaskManager taskManager,
            TaskTree tree,
            TaskAccessPolicy access,
            Clock clock) {
        this.tasks = tasks;
        this.workloads = workloads;
        this.projects = projects;
        this.steps = steps;
        this.taskManager = taskManager;
        this.tree = tree;
        this.access = access;
        this.clock = clock;
    }

    public List<TaskEvent> makeDue(
            Schedule schedule, LocalDate today, Set<PersonId> away, Function<PersonId, Assignee> assignees) {
        return schedule.takeDue(today, clock.instant())
                .filter(task -> !(schedule.chore().keepOneOpen() && tasks.hasOpenOneOf(schedule.id())))
                .map(task -> handOut(task, schedule, away, assignees))
                .orElse(List.of());
    }

    private List<TaskEvent> handOut(
            Task task, Schedule schedule, Set<PersonId> away, Function<PersonId, Assignee> assignees) {
        Chore chore = schedule.chore();
        List<PersonId> active = workloads
                .lockAll(chore.rotation().stream().map(PersonId::value).toList())
                .stream()
                .filter(Workload::isTakingWork)
                .map(Workload::person)
                .filter(person -> !away.contains(person))
                .toList();
        Optional<Project> project =
                Optional.ofNullable(chore.preset().projectId()).flatMap(projects::findById);
        if (project.filter(its -> its.details().archived()).isPresent()) {
            return List.of();
        }
        tree.place(task, project, Optional.empty(), assignees);
        Optional<Assignee> next =
                schedule.takeTurn(access.whoMaySee(task, active)).map(assignees);
        List<TaskEvent> events = new ArrayList<>(taskManager.add(task, next, WhenFull.QUEUE));
        for (String step : chore.preset().checklist()) {
            events.add(new StepAdded(
                    task.id(), steps.save(new ChecklistStep(task, step)).title()));
        }
        return events;
    }
}
