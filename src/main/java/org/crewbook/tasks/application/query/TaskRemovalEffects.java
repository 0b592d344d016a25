package org.crewbook.tasks.application.query;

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

/** What deleting someone does to rewards that they have earned, and to rotations. */
@Component
@Order(0)
class TaskRemovalEffects implements RemovalEffects {

    private final JdbcClient jdbc;

    TaskRemovalEffects(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<String> describe(Actor admin, PersonId person, Wording wording) {
        List<Money> earned = jdbc.sql("""
                SELECT s.currency, s.decimals, SUM(s.amount) AS amount FROM task t JOIN stake s ON s.id = t.reward_id
                WHERE t.assignee_id = ? AND t.state = 'COMPLETED' AND s.status = 'HELD'
                GROUP BY s.currency, s.decimals ORDER BY s.currency""")
                .param(person.value())
                .query((row, number) -> Columns.money(row, "amount"))
                .list();
        long rotations = jdbc.sql("SELECT COUNT(DISTINCT schedule_id) FROM schedule_turn WHERE person_id = ?")
                .param(person.value())
                .query(Long.class)
                .single();
        List<String> effects = new ArrayList<>();
        if (!earned.isEmpty()) {
            effects.add(wording.text("person.delete.rewards", wording.amounts(earned)));
        }
        if (rotations > 0) {
            effects.add(wording.text("person.delete.rotations", rotations));
        }
        return effects;
    }
}
