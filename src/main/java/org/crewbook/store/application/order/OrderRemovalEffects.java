package org.crewbook.store.application.order;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.people.RemovalEffects;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What deleting someone does to their orders. */
@Component
@Order(2)
class OrderRemovalEffects implements RemovalEffects {

    private final JdbcClient jdbc;

    OrderRemovalEffects(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<String> describe(Actor admin, PersonId person, Wording wording) {
        return Stream.of(
                        count(person, "status = 'PAID' AND account_id IS NOT NULL")
                                .map(orders -> wording.text("person.delete.openOrders", orders)),
                        count(person, "status IN ('PENDING', 'CONFIRMED')")
                                .map(orders -> wording.text("person.delete.unpaidOrders", orders)),
                        count(person, "status IN ('SHIPPED', 'DELIVERED') AND refunded < total")
                                .map(orders -> wording.text("person.delete.paidOrders", orders)))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Long> count(PersonId person, String condition) {
        return jdbc.sql("SELECT COUNT(*) FROM store_order WHERE customer_id = ? AND " + condition)
                .param(person.value())
                .query(Long.class)
                .optional()
                .filter(orders -> orders > 0);
    }
}
