package org.crewbook.tasks.application.query;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiPredicate;
import org.crewbook.people.Absences;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.schedule.ChorePreset;
import org.crewbook.tasks.domain.schedule.Rotation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.util.StringUtils;

/** Reads schedules. People who have been deleted are left out of their rotations. */
@Service
public class ScheduleQueries {

    private static final int UPCOMING = 12;

    private final JdbcClient jdbc;
    private final SettingsService settings;
    private final Absences absences;

    ScheduleQueries(JdbcClient jdbc, SettingsService settings, Absences absences) {
        this.jdbc = jdbc;
        this.settings = settings;
        this.absences = absences;
    }

    public Page<ScheduleView> list(Actor reader, Paging paging) {
        return schedules(reader).page(ListOrder.byName("s"), paging);
    }

    public ScheduleView get(Actor reader, UUID id) {
        return schedules(reader).where("s.id = :id", "id", id).one().orElseThrow(TaskRefusals::partNotFound);
    }

    private Listing<ScheduleView> schedules(Actor reader) {
        LocalDate today = settings.today();
        String columns = """
                s.id, s.title, s.description, s.recurrence, s.paused, s.next_on, s.version, s.keep_one_open, s.next_turn,
                s.project_id, s.labels, s.checklist,
                (SELECT STRING_AGG(CAST(r.person_id AS VARCHAR) || ' ' || CASE
                   WHEN p.status <> 'ACTIVE' OR p.role = 'ADMIN' THEN p.status
                   WHEN NOT EXISTS (SELECT 1 FROM project j WHERE j.id = s.project_id AND j.visibility = 'PRIVATE')
                     OR EXISTS (SELECT 1 FROM project_member m WHERE m.project_id = s.project_id AND m.person_id = p.id)
                     OR EXISTS (SELECT 1 FROM project_group g JOIN group_member m ON m.group_id = g.group_id
                                WHERE g.project_id = s.project_id AND m.person_id = p.id) THEN 'ACTIVE'
                   ELSE 'OUTSIDER' END, ',' ORDER BY r.place) FROM schedule_turn r
                 JOIN person p ON p.id = r.person_id WHERE r.schedule_id = s.id ) AS rotation""";
        Listing.Source<ScheduleView> source =
                new Listing.Source<>(columns, "task_schedule s", "", (row, number) -> read(row, today));
        return ScopeSql.projects(source.in(jdbc), "s.project_id", TaskScope.of(reader));
    }

    private ScheduleView read(ResultSet row, LocalDate today) throws SQLException {
        Recurrence recurrence = Recurrence.parse(row.getString("recurrence"));
        List<PersonId> people = new ArrayList<>();
        Map<PersonId, String> statuses = new HashMap<>();
        for (String entry : StringUtils.commaDelimitedListToStringArray(row.getString("rotation"))) {
            String[] parts = entry.split(" ", 2);
            people.add(PersonId.of(parts[0]));
            statuses.put(PersonId.of(parts[0]), parts[1]);
        }
        int dates = row.getBoolean("paused") ? 0 : UPCOMING;
        LocalDate nextOn = row.getObject("next_on", LocalDate.class);
        Rotation rotation = new Rotation(people, row.getInt("next_turn"));
        ChorePreset preset = ChorePreset.stored(
                row.getObject("project_id", UUID.class), row.getString("labels"), row.getString("checklist"));
        return new ScheduleView(
                Columns.uuid(row, "id"),
                row.getString("title"),
                row.getString("description"),
                recurrence,
                people.stream()
                        .filter(person -> !"REMOVED".equals(statuses.get(person)))
                        .toList(),
                row.getBoolean("paused"),
                nextOn,
                recurrence.from(today).limit(dates).toList(),
                row.getLong("version"),
                row.getBoolean("keep_one_open"),
                turnsOn(
                        recurrence.from(nextOn).limit(dates).toList(),
                        rotation,
                        absences.among(people).or((person, day) -> !"ACTIVE".equals(statuses.get(person)))),
                preset.projectId(),
                preset.labels(),
                preset.checklist());
    }

    private static List<ScheduleView.Turn> turnsOn(
            List<LocalDate> dates, Rotation rotation, BiPredicate<PersonId, LocalDate> unable) {
        List<ScheduleView.Turn> turns = new ArrayList<>();
        Rotation next = rotation;
        for (LocalDate date : dates) {
            Optional<Rotation> turn = next.passingOver(person -> unable.test(person, date));
            turns.add(new ScheduleView.Turn(date, turn.map(Rotation::person).orElse(null)));
            next = turn.map(Rotation::advanced).orElse(next);
        }
        return turns;
    }
}
