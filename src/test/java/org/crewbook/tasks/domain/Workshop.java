package org.crewbook.tasks.domain;

import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.schedule.Rota;
import org.springframework.test.util.ReflectionTestUtils;

/** Tasks and workloads kept in memory, for testing the domain without Spring. */
public final class Workshop {

    public static final Limit USUAL = new Limit(3);

    public final List<Task> all = new ArrayList<>();
    public final Map<PersonId, Assignee> people = new LinkedHashMap<>();
    private final Map<UUID, Workload> byPerson = new LinkedHashMap<>();
    private final TaskRepository tasks = new TasksInMemory();
    private final WorkloadRepository workloads = new WorkloadsInMemory();
    private final AtomicLong ids = new AtomicLong();
    private final AtomicLong seconds = new AtomicLong();
    private final Clock clock =
            ((InstantSource) () -> Instant.ofEpochSecond(seconds.incrementAndGet())).withZone(ZoneOffset.UTC);

    public final TaskManager manager = new TaskManager(tasks, workloads, clock);
    public final Capacity capacity = new Capacity(tasks, workloads, manager);
    public final FairShare fairShare = new FairShare(tasks, workloads);
    public final Rota rota = new Rota(tasks, workloads, manager, clock);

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
        return tasks.lockAllOf(person.id()).stream().filter(Task::isOpen).toList();
    }

    List<Task> queueOf(Assignee person) {
        return tasks.lockQueueOf(person.id(), Integer.MAX_VALUE);
    }

    private final class TasksInMemory implements TaskRepository {

        @Override
        public Task save(Task task) {
            ReflectionTestUtils.setField(task, "id", ids.incrementAndGet());
            all.add(task);
            return task;
        }

        @Override
        public Optional<Task> findById(Long id) {
            return lockAll(List.of(id)).stream().findFirst();
        }

        @Override
        public void delete(Task task) {
            all.remove(task);
        }

        @Override
        public void flush() {}

        @Override
        public List<Task> lockAll(Collection<Long> ids) {
            return all.stream().filter(task -> ids.contains(task.id())).toList();
        }

        @Override
        public List<Task> lockAllOf(PersonId person) {
            return all.stream().filter(task -> task.isAssignedTo(person)).toList();
        }

        @Override
        public List<Task> lockQueueOf(PersonId person, int most) {
            return all.stream()
                    .filter(task -> task.isWaitingFor(person))
                    .sorted(Comparator.comparing(Task::queuePosition))
                    .limit(most)
                    .toList();
        }

        @Override
        public long endOfQueue(PersonId person) {
            return lockQueueOf(person, Integer.MAX_VALUE).stream()
                    .mapToLong(Task::queuePosition)
                    .max()
                    .orElse(0);
        }

        @Override
        public long countOpenOf(PersonId person) {
            return lockAllOf(person).stream().filter(Task::isOpen).count();
        }

        @Override
        public List<OpenCount> countWaitingOfEveryone() {
            return people.keySet().stream()
                    .map(person -> new OpenCount(
                            person, lockQueueOf(person, Integer.MAX_VALUE).size()))
                    .filter(queue -> queue.tasks() > 0)
                    .toList();
        }

        @Override
        public boolean hasOpenOneOf(UUID schedule) {
            return all.stream()
                    .anyMatch(task -> task.isOpen() && task.schedule().equals(Optional.of(schedule)));
        }

        @Override
        public List<OpenCount> countOpenOfEveryone() {
            return people.keySet().stream()
                    .map(person -> new OpenCount(person, countOpenOf(person)))
                    .toList();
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
