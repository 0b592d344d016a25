package org.crewbook.store.application.order;

import java.math.BigDecimal;
import java.time.Instant;
import org.crewbook.platform.database.Listing;
import org.crewbook.store.domain.order.OrderSpecification;
import org.crewbook.store.domain.order.OrderStatus;

/** Puts a specification into SQL, as a condition on a listing of {@code store_order o}. */
final class OrderCondition implements OrderSpecification.Language<String> {
    private final Listing<?> listing;
    private int parameters;

    private OrderCondition(Listing<?> listing) {
        this.listing = listing;
    }

    static <T> Listing<T> narrow(Listing<T> listing, OrderSpecification specification) {
        return listing.where(specification.in(new OrderCondition(listing)));
    }

    @Override
    public String statusIs(OrderStatus status) {
        return "o.status = " + parameter(status);
    }

    @Override
    public String totalOver(BigDecimal amount) {
        return "o.total > " + parameter(amount);
    }

    @Override
    public String placedBefore(Instant moment) {
        return "o.created_at < " + parameter(moment);
    }

    @Override
    public String both(String first, String second) {
        return "(" + first + " AND " + second + ")";
    }

    @Override
    public String either(String first, String second) {
        return "(" + first + " OR " + second + ")";
    }

    @Override
    public String not(String question) {
        return "NOT (" + question + ")";
    }

    private String parameter(Object value) {
        String name = "asked" + parameters++;
        listing.with(name, value);
        return ":" + name;
    }
}
