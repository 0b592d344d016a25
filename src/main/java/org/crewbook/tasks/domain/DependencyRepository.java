package org.crewbook.tasks.domain;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where dependencies are kept. */
public interface DependencyRepository extends Repository<Dependency, UUID> {

    Dependency save(Dependency dependency);

    void delete(Dependency dependency);

    List<Dependency> findByTaskIdIn(Collection<Long> tasks);

    List<Dependency> findByBlockerIdIn(Collection<Long> blockers);

    /** Those whose blocker is open, and not in the bin. */
    @Query(
            "select d from Dependency d join Task b on b.id = d.blockerId where d.taskId in :tasks and b.state = OPEN and b.deletion.deletedAt is null")
    List<Dependency> findUnmetOf(Collection<Long> tasks);
}
