package org.crewbook.tasks.application.schedule;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.settings.Settings;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;
import org.crewbook.tasks.domain.TaskRefusals;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads schedules. People who have been deleted are left out of their rotations. */
@Service
public class ScheduleQueries {

    private static final int UPCOMING = 12;

    private final JdbcClient jdbc;
    private final Settings settings;

    ScheduleQueries(JdbcClient jdbc, Settings settings) {
        this.jdbc = jdbc;
        this.settings = settings;
    }

    public Page<ScheduleView> list(Paging paging) {
        return schedules().page(ListOrder.byName("s"), paging);
    }

    public ScheduleView get(UUID id) {
        return schedules().where("s.id = :id", "id", id).one().orElseThrow(TaskRefusals::partNotFound);
    }

    private Listing<ScheduleView> schedules() {
        LocalDate today = settings.today();
        String columns = """
                s.id, s.title, s.description, s.recurrence, s.paused, s.next_on, s.version,
                (SELECT STRING_AGG(CAST(r.person_id AS VARCHAR), ',' ORDER BY r.place) FROM schedule_turn r
                 JOIN person p ON p.id = r.person_id WHERE r.schedule_id = s.id AND p.status <> 'REMOVED') AS rotation""";
        return new Listing.Source<>(columns, "task_schedule s", "", (row, number) -> read(row, today)).in(jdbc);
    }

    private static ScheduleView read(ResultSet row, LocalDate today) throws SQLException {
        Recurrence recurrence = Recurrence.parse(row.getString("recurrence"));
        return new ScheduleView(
                Columns.uuid(row, "id"),
                row.getString("title"),
                row.getString("description"),
                recurrence,
                Stream.ofNullable(row.getString("rotation"))
                        .flatMap(ids -> Arrays.stream(ids.split(",")))
                        .map(PersonId::of)
                        .toList(),
                row.getBoolean("paused"),
                row.getObject("next_on", LocalDate.class),
                recurrence
                        .from(today)
                        .limit(row.getBoolean("paused") ? 0 : UPCOMING)
                        .toList(),
                row.getLong("version"));
    }
}
