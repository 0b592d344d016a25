package org.crewbook.store.application.order;

import java.util.List;
import java.util.Set;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.overview.PendingDecisions;
import org.crewbook.platform.overview.SearchSource;
import org.crewbook.shared.Actor;
import org.crewbook.store.domain.order.OrderSpecification;
import org.crewbook.store.domain.order.OrderStatus;
import org.springframework.stereotype.Component;

/** The store's part in Home and in the search across everything. */
@Component
class OrderOverview implements SearchSource, PendingDecisions {

    private final OrderQueries orders;

    OrderOverview(OrderQueries orders) {
        this.orders = orders;
    }

    @Override
    public Set<Kind> kinds() {
        return Set.of(Kind.ORDERS);
    }

    @Override
    public Page<Hit> search(Kind kind, Actor reader, SearchText text, Paging first, Wording wording) {
        return orders.search(reader, text, first)
                .map(order -> new Hit(
                        wording.text("order.one", Long.toString(order.number())) + " · "
                                + order.customer().label(),
                        wording.money(order.total()) + " · " + wording.text("order.status." + order.status()),
                        "/orders/" + order.id()));
    }

    @Override
    public List<Pending> pendingFor(Actor reader, Wording wording) {
        return reader.managesMoney()
                ? List.of(Pending.of(
                        wording,
                        "home.pending.orders",
                        orders.countMatching(reader, new OrderSpecification.StatusIs(OrderStatus.PAID)),
                        "/orders?status=PAID"))
                : List.of();
    }
}
