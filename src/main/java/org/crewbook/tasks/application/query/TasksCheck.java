package org.crewbook.tasks.application.query;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crewbook.platform.operator.IntegrityCheck;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Checks that nobody was pushed past their limit or has a free slot beside a waiting task that is ready, that nobody holds a task which they
 * cannot see, that no task waits for itself, and that no reward is adrift. */
@Component
class TasksCheck implements IntegrityCheck {

    private final JdbcClient jdbc;

    TasksCheck(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<Violation> faults() {
        List<Violation> faults = new ArrayList<>();
        jdbc.sql("""
                        SELECT p.name, w.task_limit, w.held_when_limited, %s AS active,
                (SELECT COUNT(*) FROM task t WHERE t.waiting_for_id = p.id AND NOT %s) AS waiting
                FROM workload w JOIN person p ON p.id = w.person_id""".formatted(TaskSql.FILLED_SLOTS, TaskSql.BLOCKED)).query(row -> {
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
        faults.addAll(jdbc.sql("""
                SELECT DISTINCT p.name FROM project j JOIN task t ON t.project_id = j.id
                LEFT JOIN task_helper h ON h.task_id = t.id
                JOIN person p ON p.id IN (t.assignee_id, t.waiting_for_id, h.person_id)
                WHERE j.visibility = 'PRIVATE' AND t.state = 'OPEN' AND t.deleted_at IS NULL AND p.role <> 'ADMIN'
                AND NOT EXISTS (SELECT 1 FROM project_member m WHERE m.project_id = j.id AND m.person_id = p.id)
                AND NOT EXISTS (SELECT 1 FROM project_group g JOIN group_member m ON m.group_id = g.group_id
                                WHERE g.project_id = j.id AND m.person_id = p.id)""")
                .query((row, number) -> Violation.of("CHECK.OUTSIDER_HOLDS").with("name", row.getString(1)))
                .list());
        if (hasCycle()) {
            faults.add(Violation.of("CHECK.CYCLE"));
        }
        return faults;
    }

    /** Takes away, again and again, the tasks that nothing waits for. Only a cycle is never reached. */
    private boolean hasCycle() {
        Map<Long, List<Long>> awaited = new HashMap<>();
        Map<Long, Integer> waiters = new HashMap<>();
        jdbc.sql(
                        "SELECT task_id, blocker_id FROM task_dependency UNION ALL SELECT parent_id, id FROM task WHERE parent_id IS NOT NULL")
                .query(row -> {
                    awaited.computeIfAbsent(row.getLong(1), first -> new ArrayList<>())
                            .add(row.getLong(2));
                    waiters.merge(row.getLong(2), 1, Integer::sum);
                });
        Deque<Long> free = new ArrayDeque<>(awaited.keySet().stream()
                .filter(task -> !waiters.containsKey(task))
                .toList());
        while (!free.isEmpty()) {
            for (long next : awaited.getOrDefault(free.remove(), List.of())) {
                if (waiters.merge(next, -1, Integer::sum) == 0) {
                    free.add(next);
                }
            }
        }
        return waiters.values().stream().anyMatch(count -> count > 0);
    }
}
