package org.crewbook.store.domain.order;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where orders are kept. None is ever deleted. */
public interface StoreOrders extends Repository<StoreOrder, UUID> {
    StoreOrder save(StoreOrder order);

    void flush();

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select o from StoreOrder o where o.id = :id")
    Optional<StoreOrder> lock(UUID id);
}
