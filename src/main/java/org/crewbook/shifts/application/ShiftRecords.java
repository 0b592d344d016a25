package org.crewbook.shifts.application;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crewbook.people.PersonalData;
import org.crewbook.people.RemovalEffects;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.overview.PendingDecisions;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shifts.application.hours.WorkQueries;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What the rest of the app asks of this module: what waits for someone, what it holds about them, and what their removal would do. */
@Component
class ShiftRecords implements PendingDecisions, PersonalData, RemovalEffects {

    private final JdbcClient jdbc;
    private final ShiftQueries shifts;
    private final WorkQueries work;
    private final Clock clock;

    ShiftRecords(JdbcClient jdbc, ShiftQueries shifts, WorkQueries work, Clock clock) {
        this.jdbc = jdbc;
        this.shifts = shifts;
        this.work = work;
        this.clock = clock;
    }

    @Override
    public List<Pending> pendingFor(Actor reader, Wording wording) {
        Stream<Pending> handovers = jdbc
                .sql("""
                        SELECT s.id, s.title FROM sign_up u JOIN shift s ON s.id = u.shift_id
                        WHERE u.offered_to = ? AND s.ends_at > ? AND NOT s.cancelled ORDER BY s.starts_at""")
                .params(reader.id().value(), Columns.timestamp(clock.instant()))
                .query((row, number) -> new Pending(
                        wording.text("shift.pending.handover", row.getString("title")),
                        1,
                        "/shifts/" + Columns.uuid(row, "id")))
                .list()
                .stream();
        return Stream.concat(
                        handovers,
                        Stream.of(
                                Pending.of(
                                        wording,
                                        "shift.pending.attendance",
                                        shifts.unconfirmed(reader, Paging.first())
                                                .total(),
                                        "/hours/approvals"),
                                Pending.of(wording, "hours.pending", work.countToDecide(reader), "/hours/approvals")))
                .toList();
    }

    @Override
    public Map<String, String> queries() {
        return Map.of(
                "shifts",
                        "SELECT s.title, s.starts_at, s.ends_at, u.waiting FROM sign_up u JOIN shift s ON s.id = u.shift_id WHERE u.person_id = :person ORDER BY s.starts_at",
                "hours",
                        "SELECT worked_on, hours, text, status FROM work_entry WHERE person_id = :person ORDER BY position",
                "exemptions",
                        "SELECT d.name, x.first_day, x.last_day FROM duty_exemption x JOIN duty d ON d.id = x.duty_id WHERE x.person_id = :person ORDER BY x.first_day");
    }

    @Override
    public List<String> describe(Actor admin, PersonId person, Wording wording) {
        int count = shifts.of(person, clock.instant(), Paging.MOST).size();
        return count == 0 ? List.of() : List.of(wording.text("shift.removal", count));
    }
}
