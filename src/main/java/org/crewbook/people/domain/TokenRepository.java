package org.crewbook.people.domain;

import java.time.Instant;
import java.util.Collection;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where tokens are kept. Revoking one deletes it. */
public interface TokenRepository extends Repository<Token, UUID> {

    Token save(Token token);

    @Query(
            "select t from Token t where t.hash = :hash and t.purpose = :purpose and (t.expiresAt is null or t.expiresAt > :now)")
    Optional<Token> findLive(String hash, TokenPurpose purpose, Instant now);

    @Modifying
    @Query("delete from Token t where t.id = :id and t.holderId = :holder and t.purpose = :purpose")
    int revoke(UUID id, PersonId holder, TokenPurpose purpose);

    @Modifying
    @Query("delete from Token t where t.hash = :hash")
    void revokeByHash(String hash);

    @Modifying
    @Query("delete from Token t where t.holderId = :holder")
    void revokeAllOf(PersonId holder);

    @Modifying
    @Query("delete from Token t where t.purpose = :purpose")
    void revokeAllFor(TokenPurpose purpose);

    @Modifying
    @Query("delete from Token t where t.expiresAt < :now and t.purpose <> org.crewbook.people.domain.TokenPurpose.API")
    void forgetExpired(Instant now); // An API token stays listed, so that its holder sees why a script has stopped.

    @Modifying
    @Query("delete from Token t where t.holderId = :holder and t.purpose = :purpose")
    void revokeOf(PersonId holder, TokenPurpose purpose);

    boolean existsByHolderIdAndPurpose(PersonId holder, TokenPurpose purpose);

    @Modifying
    @Query("delete from Token t where t.holderId = :holder and t.purpose in :purposes and t.id <> :kept")
    void revokeOthers(PersonId holder, Collection<TokenPurpose> purposes, UUID kept);
}
