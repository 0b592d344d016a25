package org.crewbook.store.application.order;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.ExpectedPayments;
import org.crewbook.ledger.Till;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.crewbook.store.domain.order.PaymentMethod;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Offers reconciliation the orders that wait for a bank transfer, or lately did: money that comes late is the customer's. */
@Component
class AwaitedTransfers implements ExpectedPayments {
    private static final Duration LATE = Duration.ofDays(30);
    private static final Listing.Source<Expected> ORDERS = new Listing.Source<>(
            "o.id, o.created_at, o.total, o.currency, o.decimals, o.reference, o.customer_id, o.customer_name, p.namesake AS customer_namesake",
            "store_order o",
            "LEFT JOIN person p ON p.id = o.customer_id",
            (row, number) -> new Expected(
                    Columns.uuid(row, "id"),
                    Columns.instant(row, "created_at"),
                    Columns.money(row, "total"),
                    row.getString("reference"),
                    Columns.person(row, "customer")));

    private final JdbcClient jdbc;
    private final OrderLocks locks;
    private final SettlementService settlement;
    private final Till till;
    private final Clock clock;

    AwaitedTransfers(JdbcClient jdbc, OrderLocks locks, SettlementService settlement, Till till, Clock clock) {
        this.jdbc = jdbc;
        this.locks = locks;
        this.settlement = settlement;
        this.till = till;
        this.clock = clock;
    }

    @Override
    public List<Expected> all() {
        return awaited().all(ListOrder.oldestFirst("o.number")).stream()
                .map(this::stillToCome)
                .filter(rest -> rest.amount().isPositive())
                .toList();
    }

    @Override
    public Optional<Expected> hold(UUID id) {
        Optional<Expected> order = ORDERS.in(jdbc).where("o.id = :id", "id", id).one();
        order.ifPresent(found -> locks.lock(id));
        return order.map(this::stillToCome).filter(rest -> rest.amount().isPositive());
    }

    @Override
    public void arrived(Actor treasurer, UUID id, UUID accountId) {
        if (hold(id).isEmpty()) {
            settlement.payWithArrived(id, PaymentMethod.BANK_TRANSFER, treasurer.id(), accountId);
        }
    }

    @Override
    public Money earmarkedBy(PersonId payer, Unit unit) {
        return ORDERS
                .in(jdbc)
                .where("o.customer_id = :payer AND o.status = 'PENDING' AND o.reference IS NOT NULL", "payer", payer)
                .where("o.currency = :currency", "currency", unit.code())
                .all(ListOrder.oldestFirst("o.number"))
                .stream()
                .map(order -> till.depositedWith(order.reference(), payer, unit).atMost(order.amount()))
                .reduce(Money.zero(unit), Money::plus);
    }

    private Listing<Expected> awaited() {
        return ORDERS.in(jdbc)
                .where("o.reference IS NOT NULL AND (o.invoice_number IS NULL OR o.method <> 'BANK_TRANSFER')")
                .where("o.pay_by > :since", "since", clock.instant().minus(LATE))
                .where("o.customer_id IN (SELECT id FROM person WHERE status <> 'REMOVED')");
    }

    private Expected stillToCome(Expected whole) {
        Money arrived = till.depositedWith(
                whole.reference(), whole.payer().id(), whole.amount().unit());
        return new Expected(whole.id(), whole.since(), whole.amount().minus(arrived), whole.reference(), whole.payer());
    }
}
