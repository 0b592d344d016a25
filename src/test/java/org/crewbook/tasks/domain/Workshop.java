package org.crewbook.tasks.domain;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.crewbook.shared.PersonId;

/** Tasks and workloads kept in memory, for testing the domain without Spring. */
final class Workshop {

    final List<Task> all = new ArrayList<>();
    final Map<PersonId, Assignee> people = new HashMap<>();
    private final Map<UUID, Workload> workloads = new HashMap<>();
    private final Tasks tasks = new TasksInMemory();
    final TaskManager manager = new TaskManager(tasks, new WorkloadsInMemory());

    Assignee person(String name, int openTasks) {
        Assignee person = new Assignee(PersonId.random(), name, true);
        people.put(person.id(), person);
        workloads.put(person.id().value(), new Workload(person.id()));
        IntStream.range(0, openTasks).forEach(number -> manager.assign(openTask(), person));
        return person;
    }

    Task openTask() {
        return tasks.save(new Task(TaskDetails.typed("Sweep", ""), PersonId.random(), Instant.EPOCH));
    }

    Task completedTaskOf(Assignee person) {
        Task task = openTask();
        manager.assign(task, person);
        task.complete();
        return task;
    }

    long openTasksOf(Assignee person) {
        return tasks.countOpenOf(person.id());
    }

    private final class TasksInMemory implements Tasks {

        @Override
        public Task save(Task task) {
            all.add(task);
            return task;
        }

        @Override
        public void delete(Task task) {
            all.remove(task);
        }

        @Override
        public void flush() {}

        @Override
        public Optional<Task> lock(long id) {
            return all.stream().filter(task -> task.id() == id).findFirst();
        }

        @Override
        public List<Task> lockAllOf(PersonId person) {
            return all.stream().filter(task -> task.isAssignedTo(person)).toList();
        }

        @Override
        public long countOpenOf(PersonId person) {
            return lockAllOf(person).stream().filter(Task::isOpen).count();
        }
    }

    private final class WorkloadsInMemory implements Workloads {

        @Override
        public Workload save(Workload workload) {
            workloads.put(workload.person().value(), workload);
            return workload;
        }

        @Override
        public void delete(Workload workload) {
            workloads.remove(workload.person().value());
        }

        @Override
        public Optional<Workload> lock(UUID personId) {
            return Optional.ofNullable(workloads.get(personId));
        }
    }
}
