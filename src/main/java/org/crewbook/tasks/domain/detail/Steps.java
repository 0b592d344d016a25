package org.crewbook.tasks.domain.detail;

import java.util.Optional;
import java.util.UUID;
import org.springframework.data.repository.Repository;

/** Where the steps of checklists are kept. */
public interface Steps extends Repository<Step, UUID> {

    Step save(Step step);

    void delete(Step step);

    Optional<Step> findByIdAndTaskId(UUID id, long taskId);

    long countByTaskId(long taskId);
}
