package org.crewbook.tasks.domain.detail;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where the steps of checklists are kept. */
public interface ChecklistStepRepository extends Repository<ChecklistStep, UUID> {

    ChecklistStep save(ChecklistStep step);

    void delete(ChecklistStep step);

    Optional<ChecklistStep> findByIdAndTaskId(UUID id, long taskId);

    long countByTaskId(long taskId);

    @Query("select s from ChecklistStep s where s.taskId in :tasks order by s.position")
    List<ChecklistStep> findAllOf(Collection<Long> tasks);
}
