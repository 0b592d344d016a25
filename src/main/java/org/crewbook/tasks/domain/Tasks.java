package org.crewbook.tasks.domain;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.crewbook.shared.PersonId;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where tasks are kept. */
public interface Tasks extends Repository<Task, Long> {

    Task save(Task task);

    void delete(Task task);

    void flush();

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select t from Task t where t.id = :id")
    Optional<Task> lock(long id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select t from Task t where t.assigneeId = :person order by t.id")
    List<Task> lockAllOf(PersonId person);

    @Query("select count(t) from Task t where t.assigneeId = :person and t.state = OPEN")
    long countOpenOf(PersonId person);
}
