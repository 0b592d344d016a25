package org.crewbook.ledger.domain.clearing;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.repository.Repository;

/** What is set aside. A hold changes only while its account is locked. */
public interface HoldRepository extends Repository<Hold, UUID> {

    Hold save(Hold hold);

    Optional<Hold> findById(UUID id);

    List<Hold> findAllById(Iterable<UUID> ids);
}
