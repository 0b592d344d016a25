package org.crewbook.people.domain.joining;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where registrations are kept, until they are decided or expire. */
public interface RegistrationRepository extends Repository<Registration, UUID> {
    Registration save(Registration registration);

    void delete(Registration registration);

    Optional<Registration> findByLinkHashAndExpiresAtAfter(String linkHash, Instant now);

    Optional<Registration> findByIdAndLinkHashIsNull(UUID id);

    Optional<Registration> findFirstByEmailKeyAndLinkHashIsNull(String emailKey);

    @Modifying
    @Query("delete from Registration r where r.emailKey = :emailKey and r.id <> :kept")
    void forgetOthers(String emailKey, UUID kept);

    @Modifying
    @Query("delete from Registration r where r.expiresAt < :now")
    void forgetExpired(Instant now);
}
