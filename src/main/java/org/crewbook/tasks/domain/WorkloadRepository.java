package org.crewbook.tasks.domain;

import jakarta.persistence.LockModeType;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where workloads are kept. Several are always locked in id order. */
public interface WorkloadRepository extends Repository<Workload, UUID> {

    Workload save(Workload workload);

    void delete(Workload workload);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select w from Workload w where w.personId in :people order by w.personId")
    List<Workload> lockAll(Collection<UUID> people);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select w from Workload w order by w.personId")
    List<Workload> lockEveryone();

    default Optional<Workload> lock(PersonId person) {
        return lockAll(List.of(person.value())).stream().findFirst();
    }
}
