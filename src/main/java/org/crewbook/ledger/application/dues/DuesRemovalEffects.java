package org.crewbook.ledger.application.dues;

import java.util.ArrayList;
import java.util.List;
import org.crewbook.people.RemovalEffects;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What deleting someone does to what they owe, what is owed to them, and their plans. */
@Component
@Order(1)
class DuesRemovalEffects implements RemovalEffects {

    private final JdbcClient jdbc;

    DuesRemovalEffects(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<String> describe(Actor admin, PersonId person, Wording wording) {
        List<Money> owedByThem = owed("c.person_id = ?", person);
        List<Money> owedToThem = owed("c.to_id IN (SELECT id FROM account WHERE owner_id = ?)", person);
        List<String> plans = jdbc.sql("""
                SELECT p.name FROM payment_plan p
                WHERE p.status <> 'CANCELLED' AND EXISTS (SELECT 1 FROM account a WHERE a.owner_id = ? AND a.id IN (p.from_id, p.to_id))
                ORDER BY p.sort_key""")
                .param(person.value())
                .query((row, number) -> row.getString(1))
                .list();
        List<String> effects = new ArrayList<>();
        if (!owedByThem.isEmpty()) {
            effects.add(wording.text("person.delete.arrears", wording.amounts(owedByThem)));
        }
        if (!owedToThem.isEmpty()) {
            effects.add(wording.text("person.delete.owedToThem", wording.amounts(owedToThem)));
        }
        plans.forEach(plan -> effects.add(wording.text("person.delete.plan", plan)));
        return effects;
    }

    private List<Money> owed(String condition, PersonId person) {
        return jdbc.sql("""
                SELECT c.currency, c.decimals, SUM(c.amount - c.paid) AS amount FROM charge c
                WHERE c.status IN ('DUE', 'IN_ARREARS') AND %s
                GROUP BY c.currency, c.decimals ORDER BY c.currency""".formatted(condition))
                .param(person.value())
                .query((row, number) -> Columns.money(row, "amount"))
                .list();
    }
}
