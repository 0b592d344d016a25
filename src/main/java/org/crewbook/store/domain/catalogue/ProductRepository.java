package org.crewbook.store.domain.catalogue;

import jakarta.persistence.LockModeType;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where products are kept. */
public interface ProductRepository extends Repository<Product, UUID> {
    Product save(Product product);

    void flush();

    List<Product> findByIdIn(Collection<UUID> ids);

    /** Locks in id order, so two orders for the same products cannot deadlock. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select p from Product p where p.id in :ids order by p.id")
    List<Product> lockAll(Collection<UUID> ids);
}
