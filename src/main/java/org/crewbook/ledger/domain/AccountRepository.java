package org.crewbook.ledger.domain;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.persistence.LockModeType;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.SortKey;
import org.crewbook.shared.Unit;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where accounts are kept. None is ever deleted. */
public interface AccountRepository extends Repository<Account, UUID>, BuiltInAccounts {

    Account save(Account account);

    void flush();

    @Query("select a from Account a where a.id = :id and a.kind = ORDINARY")
    Optional<Account> find(UUID id);

    /** Locks in id order, so two transfers in opposite directions cannot deadlock. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select a from Account a where a.id in :ids and a.kind = ORDINARY order by a.id")
    List<Account> lockAll(Collection<UUID> ids);

    /** The same for two. Hibernate keeps this query's SQL, but writes that of a list anew each time. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select a from Account a where a.id in (:one, :other) and a.kind = ORDINARY order by a.id")
    List<Account> lockBoth(UUID one, UUID other);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select a from Account a where a.ownerId = :owner order by a.id")
    List<Account> lockAllOf(PersonId owner);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select a from Account a where a.ownerId is not null and a.currency = :currency order by a.id")
    List<Account> lockMembersIn(String currency);

    /** A person's accounts in a unit that are not closed: active ones first, then the fullest. */
    @Query(
            "select a.id from Account a where a.ownerId = :owner and a.currency = :currency and a.status <> CLOSED order by a.status, a.balance desc, a.id")
    List<UUID> idsOf(PersonId owner, String currency);

    Optional<Account> findByIdAndStatus(UUID id, AccountStatus status);

    /** Built-in accounts are locked after ordinary ones, everywhere. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select a from Account a where a.id = :id")
    Optional<Account> lockBuiltIn(UUID id);

    /** Adds a built-in account, unless another transaction has just done so. */
    @Modifying
    @Query("""
            insert into Account (id, kind, name, sortKey, ownerLeft, currency, decimals, status, balance, held, inEscrow, creditLimit, version)
            values (:id, :kind, '', :sortKey, false, :currency, :decimals, :status, 0, 0, 0, 0, 0)
            on conflict do nothing""")
    void addBuiltIn(UUID id, AccountKind kind, byte[] sortKey, String currency, int decimals, AccountStatus status);

    default Optional<Account> lock(UUID id) {
        return lockAll(List.of(id)).stream().findFirst();
    }

    /** Its id follows from its kind and unit. */
    @Override
    default Account lockBuiltIn(AccountKind kind, Unit unit) {
        UUID id = UUID.nameUUIDFromBytes((kind + " " + unit.code()).getBytes(UTF_8));
        return lockBuiltIn(id).orElseGet(() -> {
            addBuiltIn(id, kind, SortKey.of(""), unit.code(), unit.decimals(), AccountStatus.ACTIVE);
            return lockBuiltIn(id).orElseThrow();
        });
    }
}
