package org.crewbook.store.application.order;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.ExpectedPayments;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.store.domain.order.PaymentMethod;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Offers reconciliation the orders that wait for a bank transfer. */
@Component
class AwaitedTransfers implements ExpectedPayments {
    private static final Listing.Source<Expected> ORDERS = new Listing.Source<>(
            "o.id, o.created_at, o.total, o.currency, o.decimals, o.reference, o.customer_id, o.customer_name",
            "store_order o",
            "",
            (row, number) -> new Expected(
                    Columns.uuid(row, "id"),
                    Columns.instant(row, "created_at"),
                    Columns.money(row, "total"),
                    row.getString("reference"),
                    Columns.person(row, "customer")));

    private final JdbcClient jdbc;
    private final OrderDesk desk;
    private final Settlement settlement;

    AwaitedTransfers(JdbcClient jdbc, OrderDesk desk, Settlement settlement) {
        this.jdbc = jdbc;
        this.desk = desk;
        this.settlement = settlement;
    }

    @Override
    public List<Expected> all() {
        return awaited().all(ListOrder.oldestFirst("o.number"));
    }

    @Override
    public Optional<Expected> hold(UUID id) {
        return awaited()
                .where("o.id = :id", "id", id)
                .one()
                .filter(expected -> desk.lock(id).isWaiting());
    }

    @Override
    public void arrived(Actor treasurer, UUID id, UUID accountId, Money amount) {
        settlement.payWithArrived(id, PaymentMethod.BANK_TRANSFER, treasurer.id(), accountId, amount);
    }

    private Listing<Expected> awaited() {
        return ORDERS.in(jdbc).where("o.status = 'PENDING' AND o.reference IS NOT NULL");
    }
}
