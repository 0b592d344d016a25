package org.crewbook.books.domain.claim;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Members' claims. */
public interface ClaimRepository extends Repository<Claim, UUID> {

    Claim saveAndFlush(Claim claim);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("SELECT c FROM Claim c WHERE c.id = :id")
    Optional<Claim> lock(UUID id);

    Optional<Claim> findByPostingId(UUID postingId);
}
