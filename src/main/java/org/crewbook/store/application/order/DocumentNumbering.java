package org.crewbook.store.application.order;

import java.time.Clock;
import java.util.Optional;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.store.application.StoreTermsService;
import org.crewbook.store.domain.order.Invoice;
import org.crewbook.store.domain.order.Refund;
import org.crewbook.store.domain.order.StoreOrder;
import org.crewbook.store.domain.order.StoreOrderRepository;
import org.crewbook.store.domain.pricing.Customer;
import org.crewbook.store.domain.pricing.Quote;
import org.crewbook.store.domain.shipping.Delivery;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Numbers orders, invoices and credit notes, each from 1 and without gaps: a number goes back with a rollback. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
class DocumentNumbering {
    /** What is counted. */
    private enum Series {
        ORDER,
        INVOICE,
        CREDIT_NOTE
    }

    private final JdbcClient jdbc;
    private final Clock clock;
    private final StoreOrderRepository orders;
    private final SettingsService settings;
    private final StoreTermsService terms;

    DocumentNumbering(
            JdbcClient jdbc,
            Clock clock,
            StoreOrderRepository orders,
            SettingsService settings,
            StoreTermsService terms) {
        this.jdbc = jdbc;
        this.clock = clock;
        this.orders = orders;
        this.settings = settings;
        this.terms = terms;
    }

    private long next(Series series) {
        jdbc.sql("UPDATE store_counter SET last_number = last_number + 1 WHERE name = ?")
                .param(series.name())
                .update();
        return jdbc.sql("SELECT last_number FROM store_counter WHERE name = ?")
                .param(series.name())
                .query(Long.class)
                .single();
    }

    StoreOrder newOrder(Customer customer, Quote quote, Optional<Delivery> delivery) {
        return orders.save(new StoreOrder(next(Series.ORDER), customer, quote, delivery, clock.instant()));
    }

    Invoice newInvoice() {
        return new Invoice(
                next(Series.INVOICE),
                clock.instant(),
                (settings.current().name() + "\n" + terms.current().seller()).strip());
    }

    void writeCreditNote(StoreOrder order, Refund refund) {
        long number = next(Series.CREDIT_NOTE);
        jdbc.sql("INSERT INTO credit_note (number, order_id, created_at, shipping) VALUES (?, ?, ?, ?)")
                .params(
                        number,
                        order.id(),
                        Columns.timestamp(clock.instant()),
                        refund.shipping().amount())
                .update();
        refund.parts()
                .forEach(part -> jdbc.sql(
                                "INSERT INTO credit_note_line (number, product_id, quantity, amount, tax) VALUES (?, ?, ?, ?, ?)")
                        .params(
                                number,
                                part.productId(),
                                part.quantity(),
                                part.amount().amount(),
                                part.tax().amount())
                        .update());
    }
}
