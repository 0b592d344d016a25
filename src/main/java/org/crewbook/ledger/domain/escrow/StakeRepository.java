package org.crewbook.ledger.domain.escrow;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where sums in escrow are kept. */
public interface StakeRepository extends Repository<Stake, UUID> {

    Stake save(Stake stake);

    Optional<Stake> findById(UUID id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select s from Stake s where s.id = :id")
    Optional<Stake> lock(UUID id);
}
