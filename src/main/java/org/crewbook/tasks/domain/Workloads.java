package org.crewbook.tasks.domain;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where workloads are kept. */
public interface Workloads extends Repository<Workload, UUID> {

    Workload save(Workload workload);

    void delete(Workload workload);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select w from Workload w where w.personId = :personId")
    Optional<Workload> lock(UUID personId);
}
