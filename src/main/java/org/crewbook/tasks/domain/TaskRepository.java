package org.crewbook.tasks.domain;

import jakarta.persistence.LockModeType;
import jakarta.persistence.QueryHint;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.jpa.repository.QueryHints;
import org.springframework.data.repository.Repository;

/** Where tasks are kept. */
public interface TaskRepository extends Repository<Task, Long> {

    /** How many open tasks a person has. */
    record OpenCount(PersonId person, long tasks) {}

    /** Hibernate checks every loaded entity for changes before a query. In a loop over many people, that is quadratic. */
    String FLUSH_MODE = "org.hibernate.flushMode";

    /** Written so that no index serves it. H2 would otherwise start a join from every open task, and not from the few helpers. */
    String IS_OPEN = "case when t.state = OPEN and t.deletion.deletedAt is null then 1 else 0 end = 1";

    Task save(Task task);

    Optional<Task> findById(Long id);

    void flush();

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select t from Task t where t.id in :ids order by t.id")
    List<Task> lockAll(Collection<Long> ids);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select t from Task t where t.assigneeId = :person order by t.id")
    List<Task> lockAllOf(PersonId person);

    /** The front of a person's queue, in order, as of the last {@link #flush}. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @QueryHints(@QueryHint(name = FLUSH_MODE, value = "COMMIT"))
    @Query("select t from Task t where t.waitingForId = :person order by t.queuePosition limit :most")
    List<Task> lockQueueOf(PersonId person, int most);

    /** The same, passing over the tasks that are blocked. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @QueryHints(@QueryHint(name = FLUSH_MODE, value = "COMMIT"))
    @Query("""
            select t from Task t where t.waitingForId = :person and not exists (
              select 1 from Dependency d left join Task b on b.id = d.blockerId
              where d.taskId = t.id and b.state = OPEN and b.deletion.deletedAt is null)
            order by t.queuePosition limit :most""")
    List<Task> lockReadyInQueueOf(PersonId person, int most);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query(
            "select t from Task t where t.id in (select h.id from Task h join h.helpers p where p = :person) order by t.id")
    List<Task> lockHelpedBy(UUID person);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query(
            "select t from Task t where t.position.projectId in :projects and t.state = OPEN and t.deletion.deletedAt is null order by t.id")
    List<Task> lockOpenIn(Collection<UUID> projects);

    @Query(
            "select t from Task t where t.position.projectId = :project and t.deletion.deletedAt is null order by t.id limit :most")
    List<Task> findIn(UUID project, int most);

    /** Those in the bin too. */
    @Query("select t.id from Task t where t.position.parentId in :parents")
    List<Long> findSubtaskIdsOf(Collection<Long> parents);

    @Query("select t.position.parentId from Task t where t.id in :ids and t.position.parentId is not null")
    List<Long> findParentIdsOf(Collection<Long> ids);

    @Query(
            "select count(t) from Task t where t.position.projectId = :project and t.position.columnId = :column and t.state = OPEN and t.deletion.deletedAt is null")
    long countOpenInColumn(UUID project, UUID column);

    /** As of the last {@link #flush}. */
    @QueryHints(@QueryHint(name = FLUSH_MODE, value = "COMMIT"))
    @Query("select count(t) from Task t join t.helpers p where p = :person and " + IS_OPEN)
    long countHelpedBy(UUID person);

    /** One entry for each open task that a person helps with. */
    @Query("select p from Task t join t.helpers p where " + IS_OPEN)
    List<UUID> findHelpersOfOpenTasks();

    /** How many slots each person has filled, as assignee or as helper. */
    default Map<PersonId, Long> countFilledSlotsOfEveryone() {
        Map<PersonId, Long> filled = new HashMap<>();
        countOpenOfEveryone().forEach(count -> filled.put(count.person(), count.tasks()));
        findHelpersOfOpenTasks().forEach(helper -> filled.merge(new PersonId(helper), 1L, Long::sum));
        return filled;
    }

    @Query("select coalesce(max(t.queuePosition), 0) from Task t where t.waitingForId = :person")
    long endOfQueue(PersonId person);

    /** As of the last {@link #flush}. */
    @QueryHints(@QueryHint(name = FLUSH_MODE, value = "COMMIT"))
    @Query("select count(t) from Task t where t.assigneeId = :person and t.state = OPEN")
    long countOpenOf(PersonId person);

    @Query(
            "select t.assigneeId, count(t) from Task t where t.assigneeId is not null and t.state = OPEN group by t.assigneeId")
    List<OpenCount> countOpenOfEveryone();

    @Query("select t.waitingForId, count(t) from Task t where t.waitingForId is not null group by t.waitingForId")
    List<OpenCount> countWaitingOfEveryone();

    @Query(
            "select count(t) > 0 from Task t where t.scheduleId = :schedule and t.state = OPEN and t.deletion.deletedAt is null")
    boolean hasOpenOneOf(UUID schedule);
}
