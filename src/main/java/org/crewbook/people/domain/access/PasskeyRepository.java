package org.crewbook.people.domain.access;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where passkeys are kept. */
public interface PasskeyRepository extends Repository<Passkey, UUID> {
    Passkey save(Passkey passkey);

    void delete(Passkey passkey);

    Optional<Passkey> findByCredentialId(String credentialId);

    List<Passkey> findByPersonIdOrderByCreatedAt(PersonId person);

    boolean existsByPersonId(PersonId person);

    @Modifying
    @Query(
            "update Passkey p set p.signatureCount = greatest(p.signatureCount, :signatures), p.lastUsedAt = :now where p.id = :id")
    void noteUse(UUID id, long signatures, Instant now);
}
