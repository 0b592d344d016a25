package org.crewbook.exchange.application.market;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.crewbook.exchange.domain.market.MarketOrder;
import org.crewbook.exchange.domain.market.MarketOrderRepository;
import org.crewbook.exchange.domain.market.MarketRepository;
import org.crewbook.ledger.AccountStopping;
import org.crewbook.ledger.Clearing;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.people.PersonRemoved;
import org.crewbook.people.PersonStatusChanged;
import org.crewbook.platform.jobs.Job;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** Ends orders and frees what was held for them: on request, when their day is over, or when their owner or account is gone. */
@Service
public class OrderEndingService implements Job {

    private final MarketRepository markets;
    private final MarketOrderRepository orders;
    private final MarketQueries queries;
    private final Clearing clearing;
    private final Notifier notifier;
    private final SettingsService settings;
    private final TransactionTemplate transaction;

    OrderEndingService(
            MarketRepository markets,
            MarketOrderRepository orders,
            MarketQueries queries,
            Clearing clearing,
            Notifier notifier,
            SettingsService settings,
            TransactionTemplate transaction) {
        this.markets = markets;
        this.orders = orders;
        this.queries = queries;
        this.clearing = clearing;
        this.notifier = notifier;
        this.settings = settings;
        this.transaction = transaction;
    }

    /** Its owner or a treasurer may. One that has ended already stays as it is. */
    @Transactional
    public MarketOrderView cancel(Actor actor, UUID id) {
        markets.lock(queries.order(actor, id).marketId());
        end(actor, orders.findById(id).stream().toList(), MarketOrder.Status.CANCELLED);
        return queries.order(actor, id);
    }

    @EventListener
    void on(AccountStopping account) {
        endWhereTraded(account.treasurer(), () -> orders.openWith(account.id()), MarketOrder.Status.CANCELLED);
    }

    @EventListener
    void on(PersonStatusChanged changed) {
        if (!changed.active()) {
            endWhereTraded(changed.actor(), () -> orders.openOf(changed.id()), MarketOrder.Status.CANCELLED);
        }
    }

    @EventListener
    @Order(0)
    void on(PersonRemoved removed) {
        endWhereTraded(removed.actor(), () -> orders.openOf(removed.id()), MarketOrder.Status.CANCELLED);
    }

    @Override
    public String name() {
        return "end-market-orders";
    }

    @Override
    public Duration interval() {
        return Duration.ofMinutes(1);
    }

    @Override
    public void run() {
        if (queries.hasExpiredOrders()) {
            transaction.executeWithoutResult(status ->
                    endWhereTraded(null, () -> orders.expiredBy(settings.today()), MarketOrder.Status.EXPIRED));
        }
        for (PersonId departed : queries.departedOwners()) {
            transaction.executeWithoutResult(
                    status -> endWhereTraded(null, () -> orders.openOf(departed), MarketOrder.Status.CANCELLED));
        }
    }

    /** Every market stays locked, so that no such order is placed meanwhile. */
    private void endWhereTraded(@Nullable Actor cause, Supplier<List<MarketOrder>> affected, MarketOrder.Status why) {
        if (!markets.lockAll().isEmpty()) {
            end(cause, affected.get(), why);
        }
    }

    private void end(@Nullable Actor cause, List<MarketOrder> affected, MarketOrder.Status why) {
        List<MarketOrder> open = affected.stream().filter(MarketOrder::isOpen).toList();
        clearing.release(open.stream().map(MarketOrder::id).toList());
        Map<PersonId, List<MarketOrder>> byOwner = new LinkedHashMap<>();
        for (MarketOrder order : open) {
            order.end(why);
            Optional.ofNullable(order.trader().owner())
                    .filter(owner -> cause == null || !cause.is(owner))
                    .ifPresent(owner -> byOwner.computeIfAbsent(owner, first -> new ArrayList<>())
                            .add(order));
        }
        orders.flush();
        byOwner.forEach((owner, ended) -> {
            MarketOrder first = ended.get(0);
            String path = "/markets/" + first.marketId();
            notifier.tell(new Notification(owner, NotificationKind.MARKET_ORDER_ENDED, first.marketId(), "", path)
                    .of(first.remaining())
                    .times(ended.size(), path));
        });
    }
}
