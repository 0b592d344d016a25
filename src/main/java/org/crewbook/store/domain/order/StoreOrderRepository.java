package org.crewbook.store.domain.order;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where orders are kept. None is ever deleted. */
public interface StoreOrderRepository extends Repository<StoreOrder, UUID> {
    StoreOrder save(StoreOrder order);

    void flush();

    Optional<StoreOrder> findById(UUID id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select o from StoreOrder o where o.id = :id")
    Optional<StoreOrder> lock(UUID id);

    boolean existsByReference(String reference);

    @Query("select o.id from StoreOrder o where o.status = PENDING and o.method = :method and o.payBy <= :now")
    List<UUID> overdue(PaymentMethod method, Instant now);

    @Query(
            "select o.id from StoreOrder o where o.customerId = :customer and o.status in (PENDING, CONFIRMED) order by o.id")
    List<UUID> waitingOf(PersonId customer);

    boolean existsByCustomerIdAndStatusAndAccountIdNotNull(PersonId customer, OrderStatus status);
}
