package org.crewbook.people.domain.access;

import java.util.Optional;
import java.util.UUID;
import org.springframework.data.repository.Repository;

/** Where second steps are kept. Whoever changes one holds its person's lock. */
public interface SecondStepRepository extends Repository<SecondStep, UUID> {
    SecondStep save(SecondStep step);

    Optional<SecondStep> findById(UUID person);

    boolean existsById(UUID person);

    void delete(SecondStep step);
}
