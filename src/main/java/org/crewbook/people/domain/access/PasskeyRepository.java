package org.crewbook.people.domain.access;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.springframework.data.repository.Repository;

/** Where passkeys are kept. */
public interface PasskeyRepository extends Repository<Passkey, UUID> {
    Passkey save(Passkey passkey);

    void delete(Passkey passkey);

    Optional<Passkey> findByCredentialId(String credentialId);

    List<Passkey> findByPersonIdOrderByCreatedAt(PersonId person);

    boolean existsByPersonId(PersonId person);
}
