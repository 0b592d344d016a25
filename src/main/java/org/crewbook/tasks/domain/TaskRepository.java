package org.crewbook.tasks.domain;

import jakarta.persistence.LockModeType;
import jakarta.persistence.QueryHint;
import java.util.Collection;
import java.util.List;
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

    Task save(Task task);

    Optional<Task> findById(Long id);

    void delete(Task task);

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

    @Query("select count(t) > 0 from Task t where t.scheduleId = :schedule and t.state = OPEN")
    boolean hasOpenOneOf(UUID schedule);
}
