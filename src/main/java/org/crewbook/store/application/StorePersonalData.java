package org.crewbook.store.application;

import java.util.Map;
import org.crewbook.people.PersonalData;
import org.springframework.stereotype.Component;

/** What this module holds about a person. */
@Component
class StorePersonalData implements PersonalData {
    @Override
    public Map<String, String> queries() {
        return Map.of(
                "customer", "SELECT tier FROM customer WHERE person_id = :person",
                "cart",
                        "SELECT p.name, c.quantity FROM cart_line c JOIN product p ON p.id = c.product_id WHERE c.person_id = :person ORDER BY c.position",
                "orders",
                        "SELECT number, status, method, address, total, refunded, currency, invoice_number, created_at FROM store_order WHERE customer_id = :person AND NOT guest ORDER BY number",
                "orderLines",
                        "SELECT o.number, l.name, l.quantity, l.paid FROM store_order o JOIN order_line l ON l.order_id = o.id WHERE o.customer_id = :person AND NOT o.guest ORDER BY o.number, l.position",
                "cardPayments",
                        "SELECT label, amount, currency, status FROM card_payment WHERE payer_id = :person ORDER BY pay_by");
    }
}
