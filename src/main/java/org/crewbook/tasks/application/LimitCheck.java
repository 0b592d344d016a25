package org.crewbook.tasks.application;

import java.util.ArrayList;
import java.util.List;
import org.crewbook.platform.operator.IntegrityCheck;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Checks that nobody was pushed past their limit or has both a free slot and a queue, and that no reward is adrift. */
@Component
class LimitCheck implements IntegrityCheck {

    private final JdbcClient jdbc;

    LimitCheck(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<Violation> faults() {
        List<Violation> faults = new ArrayList<>();
        jdbc.sql("""
                        SELECT p.name, w.task_limit, w.held_when_limited,
                               (SELECT COUNT(*) FROM task t WHERE t.assignee_id = p.id AND t.state = 'OPEN') AS active,
                               (SELECT COUNT(*) FROM task t WHERE t.waiting_for_id = p.id) AS waiting
                        FROM workload w JOIN person p ON p.id = w.person_id""").query(row -> {
            int active = row.getInt("active");
            int limit = row.getInt("task_limit");
            if (active > Math.max(limit, row.getInt("held_when_limited"))) {
                faults.add(Violation.of("CHECK.OVER_LIMIT")
                        .with("name", row.getString("name"))
                        .with("found", active)
                        .with("expected", limit));
            }
            if (active < limit && row.getInt("waiting") > 0) {
                faults.add(Violation.of("CHECK.IDLE_QUEUE").with("name", row.getString("name")));
            }
        });
        faults.addAll(jdbc.sql(
                        "SELECT s.id FROM stake s WHERE s.status = 'HELD' AND NOT EXISTS (SELECT 1 FROM task t WHERE t.reward_id = s.id)")
                .query((row, number) -> Violation.of("CHECK.REWARD_ADRIFT").with("name", row.getString(1)))
                .list());
        return faults;
    }
}
