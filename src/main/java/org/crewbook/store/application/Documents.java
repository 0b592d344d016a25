package org.crewbook.store.application;

import java.time.Clock;
import org.crewbook.platform.database.Columns;
import org.crewbook.store.domain.order.Refund;
import org.crewbook.store.domain.order.StoreOrder;
import org.crewbook.store.domain.pricing.Customer;
import org.crewbook.store.domain.pricing.Quote;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Numbers orders, invoices and credit notes, each from 1 and without gaps: a number goes back with a rollback. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
class Documents {
    /** What is counted. */
    enum Series {
        ORDER,
        INVOICE,
        CREDIT_NOTE
    }

    private final JdbcClient jdbc;
    private final Clock clock;

    Documents(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    long next(Series series) {
        jdbc.sql("UPDATE store_counter SET last_number = last_number + 1 WHERE name = ?")
                .param(series.name())
                .update();
        return jdbc.sql("SELECT last_number FROM store_counter WHERE name = ?")
                .param(series.name())
                .query(Long.class)
                .single();
    }

    StoreOrder newOrder(Customer customer, Quote quote) {
        return new StoreOrder(next(Series.ORDER), customer, quote, clock.instant());
    }

    void writeCreditNote(StoreOrder order, Refund refund) {
        long number = next(Series.CREDIT_NOTE);
        jdbc.sql("INSERT INTO credit_note (number, order_id, created_at) VALUES (?, ?, ?)")
                .params(number, order.id(), Columns.timestamp(clock.instant()))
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
