package org.crewbook.tasks.domain.detail;

import java.util.Optional;
import java.util.UUID;
import org.springframework.data.repository.Repository;

/** Where the steps of checklists are kept. */
public interface ChecklistStepRepository extends Repository<ChecklistStep, UUID> {

    ChecklistStep save(ChecklistStep step);

    void delete(ChecklistStep step);

    Optional<ChecklistStep> findByIdAndTaskId(UUID id, long taskId);

    long countByTaskId(long taskId);
}
