package org.crewbook.ledger.domain.dues;

import jakarta.persistence.LockModeType;
import jakarta.persistence.QueryHint;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.jpa.repository.QueryHints;
import org.springframework.data.repository.Repository;

/** Where charges are kept. */
public interface ChargeRepository extends Repository<Charge, UUID> {

    Charge save(Charge charge);

    /** Among those already flushed. Checking every new charge for changes before each of these would be quadratic. */
    @QueryHints(@QueryHint(name = "org.hibernate.flushMode", value = "COMMIT"))
    boolean existsByReference(String reference);

    @Query("select count(c) > 0 from Charge c where c.personId = :person and c.status = IN_ARREARS")
    boolean hasArrears(PersonId person);

    /** Oldest first. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query(
            "select c from Charge c where c.personId = :person and c.status in (DUE, IN_ARREARS) order by c.periodOn, c.position")
    List<Charge> lockOwedBy(PersonId person);

    /** Spring Data would take a {@link PersonId} in a result for a projection. */
    @NativeQuery("SELECT CAST(person_id AS VARCHAR) FROM charge WHERE id = :id AND person_id IS NOT NULL")
    Optional<String> payerIdOf(UUID id);

    /** Without loading the charge, which is locked only later. */
    default Optional<PersonId> payerOf(UUID id) {
        return payerIdOf(id).map(PersonId::of);
    }

    @Query(
            "select c.id from Charge c where c.reference in :references and c.status in (DUE, IN_ARREARS) order by c.periodOn, c.position")
    List<UUID> owedUnder(Collection<String> references);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select c from Charge c where c.id = :id")
    Optional<Charge> lock(UUID id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("""
            select c from Charge c where c.status in (DUE, IN_ARREARS) and (c.personId = :person or c.toId in
                (select a.id from Account a where a.ownerId = :person)) order by c.id""")
    List<Charge> lockOwedByOrTo(PersonId person);

    @Query("select c.payerKey from Charge c where c.planId = :plan and c.periodOn = :period and c.status <> WAIVED")
    List<UUID> payersOf(UUID plan, LocalDate period);

    /** Oldest first, so that what money there is goes to the oldest debt. */
    @Query(
            "select c.id from Charge c where c.status in (DUE, IN_ARREARS) and (c.triedOn is null or c.triedOn < :today) order by c.periodOn, c.position")
    List<UUID> toTryOn(LocalDate today);

    @Query(
            "select c.id from Charge c where c.status in (DUE, IN_ARREARS) and c.triedOn is not null and c.remindOn <= :today")
    List<UUID> toRemindOn(LocalDate today);
}
