package org.crewbook.exchange.domain;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** What members have asked of each other. */
public interface HoursRequestRepository extends Repository<HoursRequest, UUID> {

    HoursRequest saveAndFlush(HoursRequest request);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select r from HoursRequest r where r.id = :id")
    Optional<HoursRequest> lock(UUID id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query(
            "select r from HoursRequest r where r.status = ASKED and (r.payerId = :person or r.payeeId = :person) order by r.id")
    List<HoursRequest> lockOpenOf(PersonId person);

    Optional<HoursRequest> findByTransferId(UUID transferId);
}
