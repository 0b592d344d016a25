package org.crewbook.ledger.domain.dues;

import jakarta.persistence.LockModeType;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where plans are kept. */
public interface PlanRepository extends Repository<Plan, UUID> {

    Plan save(Plan plan);

    Optional<Plan> findById(UUID id);

    @Query("select p.name from Plan p where p.groupId = :group and p.status <> CANCELLED")
    List<String> runningFor(UUID group);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select p from Plan p where p.id = :id")
    Optional<Plan> lock(UUID id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query(
            "select p from Plan p where exists (select 1 from Account a where a.ownerId = :owner and a.id in (p.fromId, p.toId)) order by p.id")
    List<Plan> lockAllOnAccountsOf(PersonId owner);

    @Query("select p.id from Plan p where p.status = ACTIVE and p.nextOn <= :today")
    List<UUID> dueOn(LocalDate today);
}
