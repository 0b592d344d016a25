package org.crewbook.tasks.domain;

import jakarta.persistence.LockModeType;
import java.util.Collection;
import java.util.List;
import org.crewbook.shared.PersonId;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where tasks are kept. */
public interface Tasks extends Repository<Task, Long> {

    /** How many open tasks a person has. */
    record OpenCount(PersonId person, long tasks) {}

    Task save(Task task);

    void delete(Task task);

    void flush();

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select t from Task t where t.id in :ids order by t.id")
    List<Task> lockAll(Collection<Long> ids);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select t from Task t where t.assigneeId = :person order by t.id")
    List<Task> lockAllOf(PersonId person);

    /** The front of a person's queue, in order. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select t from Task t where t.waitingForId = :person order by t.queuePosition limit :most")
    List<Task> lockQueueOf(PersonId person, int most);

    @Query("select coalesce(max(t.queuePosition), 0) from Task t where t.waitingForId = :person")
    long endOfQueue(PersonId person);

    @Query("select count(t) from Task t where t.assigneeId = :person and t.state = OPEN")
    long countOpenOf(PersonId person);

    @Query(
            "select t.assigneeId, count(t) from Task t where t.assigneeId is not null and t.state = OPEN group by t.assigneeId")
    List<OpenCount> countOpenOfEveryone();
}
