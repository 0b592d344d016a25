package org.crewbook.exchange.application;

import java.util.List;
import java.util.Map;
import org.crewbook.people.PersonRemoved;
import org.crewbook.people.PersonalData;
import org.crewbook.people.RemovalEffects;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What this module holds about a person, and what of it goes when they are deleted. */
@Component
class ExchangePersonalData implements PersonalData, RemovalEffects {

    private final JdbcClient jdbc;

    ExchangePersonalData(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public Map<String, String> queries() {
        return Map.of(
                "offers",
                        "SELECT kind, category, title, description, ends_on FROM offer WHERE author_id = :person ORDER BY position",
                "messages",
                        "SELECT text, created_at FROM conversation_message WHERE author_id = :person ORDER BY position",
                "hoursRequests",
                        "SELECT text, amount, currency, status, created_at FROM hours_request WHERE payee_id = :person OR payer_id = :person ORDER BY position",
                "marketOrders",
                        "SELECT side, quantity, unit, price, currency, remaining, status, created_at FROM market_order WHERE owner_id = :person ORDER BY position");
    }

    @Override
    public List<String> describe(Actor admin, PersonId person, Wording wording) {
        long records =
                jdbc.sql("""
                        SELECT (SELECT COUNT(*) FROM offer WHERE author_id = :person) + (SELECT COUNT(*) FROM conversation WHERE person_id = :person)
                             + (SELECT COUNT(*) FROM market_order WHERE owner_id = :person AND status = 'OPEN')
                             + (SELECT COUNT(*) FROM hours_request WHERE status = 'ASKED' AND (payer_id = :person OR payee_id = :person))""").param("person", person.value()).query(Long.class).single();
        return records == 0 ? List.of() : List.of(wording.text("exchange.removal"));
    }

    @EventListener
    void on(PersonRemoved removed) {
        jdbc.sql("DELETE FROM conversation WHERE person_id = ?")
                .param(removed.id().value())
                .update();
        jdbc.sql("DELETE FROM offer WHERE author_id = ?")
                .param(removed.id().value())
                .update();
    }
}
