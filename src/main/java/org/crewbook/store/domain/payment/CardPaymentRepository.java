package org.crewbook.store.domain.payment;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where payments by card are kept. None is ever deleted. */
public interface CardPaymentRepository extends Repository<CardPayment, UUID> {
    CardPayment save(CardPayment payment);

    Optional<CardPayment> findById(UUID id);

    Optional<CardPayment> findBySessionId(String sessionId);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select p from CardPayment p where p.id = :id")
    Optional<CardPayment> lock(UUID id);

    @Query("select p from CardPayment p where p.status = PROCESSING")
    List<CardPayment> processing();

    @Query(
            "select p from CardPayment p where p.chargeId = :charge and p.status in (OPEN, PROCESSING) order by p.payBy desc")
    List<CardPayment> unfinishedFor(UUID charge);

    /** Those that could still be paid, though their time is up or their order or charge no longer waits. */
    @Query("""
            select p from CardPayment p where p.status = OPEN
            and (p.payBy <= :now or exists (select 1 from StoreOrder o where o.id = p.orderId and o.status <> PENDING)
                 or exists (select 1 from Charge c where c.id = p.chargeId and c.status not in (DUE, IN_ARREARS)))""")
    List<CardPayment> unwanted(Instant now);

    @Query(
            "select p from CardPayment p where p.testMode and not p.reversed and p.status = PAID order by p.payBy desc limit :most")
    List<CardPayment> standingTests(int most);
}
