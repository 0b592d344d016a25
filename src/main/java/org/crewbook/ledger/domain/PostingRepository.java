package org.crewbook.ledger.domain;

import java.util.Optional;
import java.util.UUID;
import org.springframework.data.repository.Repository;

/** The books. There is a way to add to them and none to change them. */
public interface PostingRepository extends Repository<Posting, UUID> {

    Posting save(Posting posting);

    Optional<Posting> findById(UUID id);

    boolean existsByReversesId(UUID original);
}
