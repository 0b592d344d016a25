package org.crewbook.tasks.domain;

import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.tasks.domain.detail.ChecklistStep;
import org.crewbook.tasks.domain.detail.ChecklistStepRepository;
import org.crewbook.tasks.domain.project.Project;
import org.crewbook.tasks.domain.project.ProjectDetails;
import org.crewbook.tasks.domain.project.ProjectRepository;
import org.crewbook.tasks.domain.project.ProjectTeams;
import org.crewbook.tasks.domain.project.Viewer;
import org.crewbook.tasks.domain.project.Visibility;
import org.crewbook.tasks.domain.schedule.Rota;

/** Tasks and workloads kept in memory, for testing the domain without Spring. */
public final class Workshop {

    public static final Limit USUAL = new Limit(3);

    public final List<Task> all = new ArrayList<>();
    public final Map<PersonId, Assignee> people = new LinkedHashMap<>();
    private final Map<UUID, Workload> byPerson = new LinkedHashMap<>();
    public final Set<PersonId> admins = new HashSet<>();
    public final Map<PersonId, Set<UUID>> groups = new HashMap<>();
    public final List<ChecklistStep> steps = new ArrayList<>();
    public final Actor admin = new Actor(PersonId.random(), "Ada", Role.ADMIN);

    final List<Dependency> dependencies = new ArrayList<>();

    private final TasksInMemory tasks = new TasksInMemory(all, dependencies);
    private final WorkloadRepository workloads = new WorkloadsInMemory();
    private final ProjectRepository projects = new ProjectsInMemory();
    private final AtomicLong seconds = new AtomicLong();
    private final Clock clock =
            ((InstantSource) () -> Instant.ofEpochSecond(seconds.incrementAndGet())).withZone(ZoneOffset.UTC);

    public final TaskAccessPolicy policy = new TaskAccessPolicy(
            projects,
            ids -> ids.stream()
                    .map(id -> new Viewer(id, admins.contains(id), groups.getOrDefault(id, Set.of())))
                    .toList());

    private final SlotAllocator slots = new SlotAllocator(tasks, workloads, tasks.dependencies(), policy, clock);
    private final ColumnLimits columns = new ColumnLimits(tasks, projects);

    public final Prerequisites prerequisites = new Prerequisites(tasks, tasks.dependencies(), projects, slots);
    public final TaskManager manager = new TaskManager(tasks, slots, prerequisites, columns, policy, clock);
    public final TaskTree tree = new TaskTree(tasks, slots, prerequisites, policy);
    public final TaskBin bin = new TaskBin(slots, tree, prerequisites, columns, policy, clock);
    public final Workflow workflow = new Workflow(manager, columns, policy);
    public final TaskIntake intake = new TaskIntake(tasks, slots);
    public final ProjectTeams teams = new ProjectTeams(tasks, manager);
    public final Capacity capacity = new Capacity(tasks, workloads, manager);
    public final FairShare fairShare = new FairShare(tasks, workloads, policy);
    public final Rota rota = new Rota(tasks, workloads, projects, new StepsInMemory(), manager, tree, policy, clock);

    public Project project(Visibility visibility, Assignee... members) {
        Project project = projects.save(new Project(ProjectDetails.named("Project", visibility), admin.id()));
        Stream.of(members).forEach(member -> project.admit(member.id(), Optional.empty()));
        return project;
    }

    Task taskIn(Project project) {
        Task task = openTask();
        tree.place(task, Optional.of(project), Optional.empty(), people::get);
        return task;
    }

    Task subtaskOf(Task parent) {
        Task task = openTask();
        putUnder(task, parent);
        return task;
    }

    void putUnder(Task task, Task parent) {
        tree.place(task, policy.projectOf(parent), Optional.of(parent), people::get);
    }

    List<TaskEvent> delete(Task... chosen) {
        return bin.deleteAll(List.of(chosen), admin);
    }

    boolean isBlocked(Task task) {
        return slots.isBlocked(task);
    }

    public Assignee person(String name, int openTasks) {
        Assignee person = new Assignee(PersonId.random(), name);
        people.put(person.id(), person);
        workloads.save(new Workload(person.id(), USUAL));
        IntStream.range(0, openTasks).forEach(number -> taskFor(person));
        return person;
    }

    public Workload workloadOf(Assignee person) {
        return workloads.lock(person.id()).orElseThrow();
    }

    public Task task(long id) {
        return tasks.findById(id).orElseThrow();
    }

    Task openTask() {
        return tasks.save(new Task(TaskDetails.typed("Sweep", ""), PersonId.random(), Instant.EPOCH));
    }

    /** In a slot of theirs, or else in their queue. */
    Task taskFor(Assignee person) {
        Task task = openTask();
        manager.assign(task, person, WhenFull.QUEUE);
        return task;
    }

    Task completedTaskOf(Assignee person) {
        Task task = taskFor(person);
        manager.complete(task);
        return task;
    }

    List<Task> openTasksOf(Assignee person) {
        return all.stream()
                .filter(task -> task.isOpen()
                        && task.deletion().isEmpty()
                        && (task.isAssignedTo(person.id()) || task.helpers().contains(person.id())))
                .toList();
    }

    List<Task> queueOf(Assignee person) {
        return tasks.lockQueueOf(person.id(), Integer.MAX_VALUE);
    }

    private static final class ProjectsInMemory implements ProjectRepository {

        private final Map<UUID, Project> byId = new HashMap<>();

        @Override
        public Project save(Project project) {
            byId.put(project.id(), project);
            return project;
        }

        @Override
        public Optional<Project> findById(UUID id) {
            return Optional.ofNullable(byId.get(id));
        }

        @Override
        public void delete(Project project) {
            byId.remove(project.id());
        }

        @Override
        public Optional<Project> lock(UUID id) {
            return findById(id);
        }

        @Override
        public List<Project> findPrivateAmong(Collection<UUID> ids) {
            return ids.stream().map(byId::get).filter(Project::isPrivate).toList();
        }

        @Override
        public int lockPlanning() {
            return 1;
        }
    }

    private final class StepsInMemory implements ChecklistStepRepository {

        @Override
        public ChecklistStep save(ChecklistStep step) {
            steps.add(step);
            return step;
        }

        @Override
        public void delete(ChecklistStep step) {
            steps.remove(step);
        }

        @Override
        public Optional<ChecklistStep> findByIdAndTaskId(UUID id, long taskId) {
            return findAllOf(List.of(taskId)).stream()
                    .filter(step -> step.id().equals(id))
                    .findFirst();
        }

        @Override
        public long countByTaskId(long taskId) {
            return findAllOf(List.of(taskId)).size();
        }

        @Override
        public List<ChecklistStep> findAllOf(Collection<Long> ids) {
            return steps.stream().filter(step -> ids.contains(step.taskId())).toList();
        }
    }

    private final class WorkloadsInMemory implements WorkloadRepository {

        @Override
        public Workload save(Workload workload) {
            byPerson.put(workload.person().value(), workload);
            return workload;
        }

        @Override
        public void delete(Workload workload) {
            byPerson.remove(workload.person().value());
        }

        @Override
        public List<Workload> lockAll(Collection<UUID> ids) {
            return lockEveryone().stream()
                    .filter(workload -> ids.contains(workload.person().value()))
                    .toList();
        }

        @Override
        public List<Workload> lockEveryone() {
            return List.copyOf(byPerson.values());
        }
    }
}
