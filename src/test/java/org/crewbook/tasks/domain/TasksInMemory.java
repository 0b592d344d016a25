package org.crewbook.tasks.domain;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.PersonId;
import org.springframework.test.util.ReflectionTestUtils;

/** The queries of tasks and their dependencies, answered from two lists. */
record TasksInMemory(List<Task> all, List<Dependency> links) implements TaskRepository {

    @Override
    public Task save(Task task) {
        all.add(task);
        ReflectionTestUtils.setField(task, "id", (long) all.size());
        return task;
    }

    @Override
    public Optional<Task> findById(Long id) {
        return Optional.of(all.get(id.intValue() - 1));
    }

    @Override
    public void flush() {}

    @Override
    public List<Task> lockAll(Collection<Long> ids) {
        return where(task -> ids.contains(task.id()));
    }

    @Override
    public List<Task> lockAllOf(PersonId person) {
        return where(task -> task.isAssignedTo(person));
    }

    @Override
    public List<Task> lockQueueOf(PersonId person, int most) {
        return queueOf(person).limit(most).toList();
    }

    @Override
    public List<Task> lockReadyInQueueOf(PersonId person, int most) {
        return queueOf(person)
                .filter(task -> dependencies().findUnmetOf(List.of(task.id())).isEmpty())
                .limit(most)
                .toList();
    }

    @Override
    public List<Task> lockHelpedBy(UUID person) {
        return where(task -> task.helpers().contains(new PersonId(person)));
    }

    @Override
    public List<Task> lockOpenIn(Collection<UUID> projects) {
        return where(task ->
                isLive(task) && task.projectId().filter(projects::contains).isPresent());
    }

    @Override
    public List<Task> findIn(UUID project, int most) {
        return where(task -> task.deletion().isEmpty()
                        && project.equals(task.position().projectId()))
                .stream()
                .limit(most)
                .toList();
    }

    @Override
    public List<Long> findSubtaskIdsOf(Collection<Long> parents) {
        return where(task -> task.position().parentId() != null
                        && parents.contains(task.position().parentId()))
                .stream()
                .map(Task::id)
                .toList();
    }

    @Override
    public List<Long> findParentIdsOf(Collection<Long> ids) {
        return lockAll(ids).stream()
                .flatMap(task -> Stream.ofNullable(task.position().parentId()))
                .toList();
    }

    @Override
    public long countOpenInColumn(UUID project, UUID column) {
        return where(task -> isLive(task) && column.equals(task.position().columnId()))
                .size();
    }

    @Override
    public long countHelpedBy(UUID person) {
        return lockHelpedBy(person).stream().filter(TasksInMemory::isLive).count();
    }

    @Override
    public List<UUID> findHelpersOfOpenTasks() {
        return where(TasksInMemory::isLive).stream()
                .flatMap(task -> task.helpers().stream())
                .map(PersonId::value)
                .toList();
    }

    @Override
    public long endOfQueue(PersonId person) {
        return queueOf(person).mapToLong(Task::queuePosition).max().orElse(0);
    }

    @Override
    public long countOpenOf(PersonId person) {
        return lockAllOf(person).stream().filter(Task::isOpen).count();
    }

    @Override
    public List<OpenCount> countOpenOfEveryone() {
        return counted(where(Task::isOpen).stream().flatMap(task -> task.assignee().stream()));
    }

    @Override
    public List<OpenCount> countWaitingOfEveryone() {
        return counted(all.stream().flatMap(task -> task.waitingFor().stream()));
    }

    @Override
    public boolean hasOpenOneOf(UUID schedule) {
        return !where(task -> isLive(task) && task.schedule().equals(Optional.of(schedule)))
                .isEmpty();
    }

    DependencyRepository dependencies() {
        return new DependencyRepository() {
            @Override
            public Dependency save(Dependency dependency) {
                links.add(dependency);
                return dependency;
            }

            @Override
            public void delete(Dependency dependency) {
                links.remove(dependency);
            }

            @Override
            public List<Dependency> findByTaskIdIn(Collection<Long> tasks) {
                return links.stream()
                        .filter(link -> tasks.contains(link.taskId()))
                        .toList();
            }

            @Override
            public List<Dependency> findByBlockerIdIn(Collection<Long> blockers) {
                return links.stream()
                        .filter(link -> blockers.contains(link.blockerId()))
                        .toList();
            }

            @Override
            public List<Dependency> findUnmetOf(Collection<Long> tasks) {
                return findByTaskIdIn(tasks).stream()
                        .filter(link -> isLive(findById(link.blockerId()).orElseThrow()))
                        .toList();
            }
        };
    }

    private static boolean isLive(Task task) {
        return task.isOpen() && task.deletion().isEmpty();
    }

    private static List<OpenCount> counted(Stream<PersonId> people) {
        return people.collect(Collectors.groupingBy(person -> person, Collectors.counting())).entrySet().stream()
                .map(count -> new OpenCount(count.getKey(), count.getValue()))
                .toList();
    }

    private Stream<Task> queueOf(PersonId person) {
        return all.stream().filter(task -> task.isWaitingFor(person)).sorted(Comparator.comparing(Task::queuePosition));
    }

    private List<Task> where(Predicate<Task> wanted) {
        return all.stream().filter(wanted).toList();
    }
}
