package org.crewbook.exchange.domain.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** The orders of all markets. Whoever changes one holds its market's lock. */
public interface MarketOrderRepository extends Repository<MarketOrder, UUID> {

    MarketOrder save(MarketOrder order);

    void flush();

    Optional<MarketOrder> findById(UUID id);

    /** The front of a book, read in the order of its index, so the rest of the book costs nothing. */
    @Query(
            "select o from MarketOrder o where o.book = :book and o.priceRank <= :rank order by o.book, o.priceRank, o.number")
    List<MarketOrder> best(String book, BigDecimal rank, Limit limit);

    @Query("select o from MarketOrder o where o.status = OPEN and o.ownerId = :owner")
    List<MarketOrder> openOf(PersonId owner);

    @Query(
            "select o from MarketOrder o where o.status = OPEN and (o.unitAccountId = :account or o.moneyAccountId = :account)")
    List<MarketOrder> openWith(UUID account);

    @Query("select o from MarketOrder o where o.status = OPEN and o.validUntil < :today")
    List<MarketOrder> expiredBy(LocalDate today);
}
