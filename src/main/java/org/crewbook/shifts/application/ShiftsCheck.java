package org.crewbook.shifts.application;

import java.util.List;
import java.util.Map;
import org.crewbook.platform.database.FaultQueries;
import org.crewbook.platform.operator.IntegrityCheck;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Proves that no shift has too many people, nobody is in two at once, and hours belong to someone who was there. */
@Component
class ShiftsCheck implements IntegrityCheck {

    private static final Map<String, String> QUERIES = Map.of(
            "CHECK.SHIFT_OVERFULL", """
            SELECT CONCAT(s.title, ' ', CAST(s.id AS VARCHAR)), COUNT(*), s.places FROM shift s JOIN sign_up u ON u.shift_id = s.id
            WHERE NOT u.waiting GROUP BY s.id, s.title, s.places HAVING COUNT(*) > s.places""",
            "CHECK.SHIFT_OVERLAP", """
            SELECT p.name, COUNT(*), 0 FROM (
                SELECT u.person_id, s.starts_at, LAG(s.ends_at) OVER (PARTITION BY u.person_id ORDER BY s.starts_at) AS free_from
                FROM sign_up u JOIN shift s ON s.id = u.shift_id WHERE NOT u.waiting AND NOT s.cancelled) held
            JOIN person p ON p.id = held.person_id WHERE held.starts_at < held.free_from GROUP BY p.id, p.name""",
            "CHECK.SHIFT_HOURS", """
            SELECT CONCAT(w.text, ' ', CAST(w.id AS VARCHAR)), w.hours, 0 FROM work_entry w WHERE w.shift_id IS NOT NULL
            AND NOT EXISTS (SELECT 1 FROM sign_up u WHERE u.shift_id = w.shift_id AND u.person_id = w.person_id AND NOT u.waiting)""");

    private final JdbcClient jdbc;

    ShiftsCheck(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<Violation> faults() {
        return FaultQueries.run(jdbc, QUERIES);
    }
}
