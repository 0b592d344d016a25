package org.crewbook.ledger.domain.credit;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where requests for overdrafts are kept. */
public interface CreditRequestRepository extends Repository<CreditRequest, UUID> {

    CreditRequest save(CreditRequest request);

    boolean existsByAccountIdAndDecision(UUID accountId, Decision decision);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select r from CreditRequest r where r.id = :id")
    Optional<CreditRequest> lock(UUID id);
}
