package org.crewbook.tasks.domain.schedule;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.Assignee;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskEvent.TaskCreated;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.TaskRepository;
import org.crewbook.tasks.domain.WhenFull;
import org.crewbook.tasks.domain.Workload;
import org.crewbook.tasks.domain.WorkloadRepository;

/** Hands out a schedule's tasks in turn. A full person's turn joins their queue; an inactive person is passed over. A date that is skipped, because the last task is still open, uses up nobody's turn. */
@DomainService
public class Rota {

    private final TaskRepository tasks;
    private final WorkloadRepository workloads;
    private final TaskManager taskManager;
    private final Clock clock;

    public Rota(TaskRepository tasks, WorkloadRepository workloads, TaskManager taskManager, Clock clock) {
        this.tasks = tasks;
        this.workloads = workloads;
        this.taskManager = taskManager;
        this.clock = clock;
    }

    public List<TaskEvent> makeDue(Schedule schedule, LocalDate today, Function<PersonId, Assignee> assignees) {
        List<TaskEvent> events = new ArrayList<>();
        schedule.takeDue(today, clock.instant())
                .filter(task -> !(schedule.chore().keepOneOpen() && tasks.hasOpenOneOf(schedule.id())))
                .map(tasks::save)
                .ifPresent(task -> {
                    events.add(new TaskCreated(task.id()));
                    Set<PersonId> able =
                            workloads
                                    .lockAll(schedule.chore().rotation().stream()
                                            .map(PersonId::value)
                                            .toList())
                                    .stream()
                                    .filter(Workload::isTakingWork)
                                    .map(Workload::person)
                                    .collect(Collectors.toSet());
                    schedule.takeTurn(able)
                            .ifPresent(person ->
                                    events.addAll(taskManager.assign(task, assignees.apply(person), WhenFull.QUEUE)));
                });
        return events;
    }
}
