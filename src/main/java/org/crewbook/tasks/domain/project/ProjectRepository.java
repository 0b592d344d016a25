package org.crewbook.tasks.domain.project;

import jakarta.persistence.LockModeType;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where projects are kept. */
public interface ProjectRepository extends Repository<Project, UUID> {

    Project save(Project project);

    Optional<Project> findById(UUID id);

    void delete(Project project);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select p from Project p where p.id = :id")
    Optional<Project> lock(UUID id);

    @Query("select p from Project p where p.id in :ids and p.visibility = PRIVATE")
    List<Project> findPrivateAmong(Collection<UUID> ids);

    /** Changes that could close a cycle, overfill a column or repeat a name take turns on this. */
    @NativeQuery("SELECT id FROM planning_lock FOR UPDATE")
    int lockPlanning();
}
