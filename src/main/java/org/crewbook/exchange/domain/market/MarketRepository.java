package org.crewbook.exchange.domain.market;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** The markets. None is ever deleted. */
public interface MarketRepository extends Repository<Market, String> {

    Market saveAndFlush(Market market);

    Optional<Market> findById(String id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select m from Market m where m.id = :id")
    Optional<Market> lock(String id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select m from Market m order by m.id")
    List<Market> lockAll();
}
