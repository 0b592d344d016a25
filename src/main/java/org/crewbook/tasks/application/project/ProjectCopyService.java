package org.crewbook.tasks.application.project;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.domain.Assignee;
import org.crewbook.tasks.domain.Prerequisites;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskEvent.StepAdded;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.TaskRepository;
import org.crewbook.tasks.domain.TaskTree;
import org.crewbook.tasks.domain.WhenFull;
import org.crewbook.tasks.domain.detail.ChecklistStep;
import org.crewbook.tasks.domain.detail.ChecklistStepRepository;
import org.crewbook.tasks.domain.project.Project;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Starts a project from another, as from a template. The copy has its people and columns, and its tasks with their
 * checklists, subtasks and blockers: all open, and nobody's.
 */
@Service
@Transactional
public class ProjectCopyService {

    public static final int MOST_TASKS = 500;

    private final ProjectService projects;
    private final TaskRepository tasks;
    private final TaskManager taskManager;
    private final TaskTree tree;
    private final Prerequisites prerequisites;
    private final ChecklistStepRepository steps;
    private final TaskEventPublisher events;
    private final Clock clock;

    ProjectCopyService(
            ProjectService projects,
            TaskRepository tasks,
            TaskManager taskManager,
            TaskTree tree,
            Prerequisites prerequisites,
            ChecklistStepRepository steps,
            TaskEventPublisher events,
            Clock clock) {
        this.projects = projects;
        this.tasks = tasks;
        this.taskManager = taskManager;
        this.tree = tree;
        this.prerequisites = prerequisites;
        this.steps = steps;
        this.events = events;
        this.clock = clock;
    }

    /** With a first day, every date moves so that the earliest falls on it. With none, the copy has no dates. */
    public UUID copy(Actor actor, UUID id, @Nullable String name, Optional<LocalDate> firstDay) {
        Project template = projects.require(actor, id);
        List<Task> originals = tasks.findIn(id, MOST_TASKS + 1);
        if (originals.size() > MOST_TASKS) {
            throw Violation.of("PROJECT.TOO_LARGE").with("maximum", MOST_TASKS).refusal();
        }
        Project copy = projects.add(actor, template.copyAs(requireNonNullElse(name, ""), actor.id()));

        UnaryOperator<TaskDetails> dating = dating(originals, firstDay);
        Map<Long, Task> copies = new HashMap<>();
        List<TaskEvent> happened = new ArrayList<>();
        for (Task original : originals) {
            Task task = new Task(dating.apply(original.details()), actor.id(), clock.instant());
            tree.place(task, Optional.of(copy), Optional.empty(), ProjectCopyService::nobody);
            happened.addAll(taskManager.add(task, Optional.empty(), WhenFull.REFUSE));
            copies.put(original.id(), task);
        }
        for (ChecklistStep step : steps.findAllOf(copies.keySet())) {
            Task task = requireNonNull(copies.get(step.taskId()));
            happened.add(new StepAdded(
                    task.id(), steps.save(new ChecklistStep(task, step.title())).title()));
        }

        originals.forEach(original -> Optional.ofNullable(original.position().parentId())
                .map(copies::get)
                .ifPresent(parent -> tree.place(
                        requireNonNull(copies.get(original.id())),
                        Optional.of(copy),
                        Optional.of(parent),
                        ProjectCopyService::nobody)));
        prerequisites.copyBlockers(copies);
        // A copy is nobody's news, so it has no actor and mentions nobody again.
        events.publish(null, happened);
        return copy.id();
    }

    private static UnaryOperator<TaskDetails> dating(List<Task> originals, Optional<LocalDate> firstDay) {
        Optional<LocalDate> earliest = originals.stream()
                .map(Task::details)
                .flatMap(details -> Stream.of(details.start(), details.due()).flatMap(Stream::ofNullable))
                .min(Comparator.naturalOrder());
        return firstDay.isPresent() && earliest.isPresent()
                ? details -> details.laterBy(ChronoUnit.DAYS.between(earliest.get(), firstDay.get()))
                : TaskDetails::undated;
    }

    private static Assignee nobody(PersonId person) {
        throw new IllegalStateException("A copy has no assignee");
    }
}
