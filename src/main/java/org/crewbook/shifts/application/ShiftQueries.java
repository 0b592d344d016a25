package org.crewbook.shifts.application;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.overview.Appointments;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Refusal;
import org.crewbook.shifts.domain.ShiftDetails;
import org.crewbook.shifts.domain.hours.Hours;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads shifts. Every member may see all of them, and who is in each. */
@Service
public class ShiftQueries implements Appointments {

    private static final Duration TIME_TO_CONFIRM = Duration.ofDays(45);
    private static final ListOrder EARLIEST = ListOrder.ranked("s.start_second", "s.position");
    private static final String OWN = "s.id IN (SELECT u.shift_id FROM sign_up u WHERE u.person_id = :person)";

    private static final Listing.Source<ShiftView> SHIFTS = new Listing.Source<>(
            "s.*, g.name AS group_name, e.name AS event_name",
            "shift s",
            "LEFT JOIN person_group g ON g.id = s.group_id LEFT JOIN shift_event e ON e.id = s.event_id",
            (row, number) -> new ShiftView(
                    Columns.uuid(row, "id"),
                    row.getString("title"),
                    row.getString("place"),
                    Columns.instant(row, "starts_at"),
                    Columns.instant(row, "ends_at"),
                    row.getInt("places"),
                    row.getObject("group_id", UUID.class),
                    row.getString("group_name"),
                    row.getInt("notice_hours"),
                    row.getObject("event_id", UUID.class),
                    row.getString("event_name"),
                    row.getObject("series_id", UUID.class),
                    row.getBoolean("cancelled"),
                    List.of(),
                    List.of(),
                    row.getLong("version")));

    /**
     * Which shifts a list has. Whatever is left out does not narrow it.
     *
     * @param person someone who has a place or waits for one
     */
    public record Filter(
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            @Nullable UUID eventId,
            @Nullable PersonId person) {}

    private final JdbcClient jdbc;
    private final SettingsService settings;
    private final Clock clock;

    ShiftQueries(JdbcClient jdbc, SettingsService settings, Clock clock) {
        this.jdbc = jdbc;
        this.settings = settings;
        this.clock = clock;
    }

    /** By the day of their start. */
    public Page<ShiftView> list(Filter filter, Paging paging) {
        LocalDate from = filter.from();
        LocalDate to = filter.to();
        return withPeople(SHIFTS.in(jdbc)
                .where(
                        "s.start_second >= :from",
                        "from",
                        from == null ? null : settings.startOf(from).getEpochSecond())
                .where(
                        "s.start_second < :until",
                        "until",
                        to == null ? null : settings.startOf(to.plusDays(1)).getEpochSecond())
                .where("s.event_id = :event", "event", filter.eventId())
                .where(OWN, "person", filter.person())
                .page(EARLIEST, paging));
    }

    public ShiftView get(UUID id) {
        ShiftView shift = SHIFTS.in(jdbc).where("s.id = :id", "id", id).one().orElseThrow(Refusal::notFound);
        return withPeople(new Page<>(List.of(shift), null, 1)).items().get(0);
    }

    /** It, and those of its series that come after it. */
    public List<ShiftView> withFollowing(ShiftView shift) {
        UUID series = shift.seriesId();
        return series == null
                ? List.of(shift)
                : withPeople(SHIFTS.in(jdbc)
                                .where("s.series_id = :series AND NOT s.cancelled", "series", series)
                                .where("s.starts_at >= :start", "start", shift.start())
                                .page(EARLIEST, new Paging(ShiftDetails.MOST_AT_ONCE, null).uncounted()))
                        .items();
    }

    /** The reader's to coordinate that ended in the last weeks, and of whose people nobody's hours are confirmed. */
    public Page<ShiftView> unconfirmed(Actor reader, Paging paging) {
        Instant now = clock.instant();
        return withPeople(SHIFTS.in(jdbc)
                .with("since", now.minus(TIME_TO_CONFIRM))
                .where("s.ends_at > :since AND s.ends_at <= :now AND NOT s.cancelled", "now", now)
                .where("""
                        s.event_id IN (SELECT e.id FROM shift_event e JOIN group_member m ON m.group_id = e.group_id
                                       WHERE m.person_id = :reader AND m.role = 'LEAD')""", "reader", reader.isAdmin() ? null : reader.id())
                .where("EXISTS (SELECT 1 FROM sign_up u WHERE u.shift_id = s.id AND NOT u.waiting)")
                .where("NOT EXISTS (SELECT 1 FROM work_entry w WHERE w.shift_id = s.id)")
                .page(EARLIEST, paging));
    }

    /** The groups that qualify someone. */
    public Set<UUID> groupsOf(PersonId person) {
        return jdbc.sql("SELECT group_id FROM group_member WHERE person_id = ?")
                .param(person.value())
                .query((row, number) -> Columns.uuid(row, "group_id"))
                .set();
    }

    @Override
    public List<Appointment> of(PersonId person, Instant endingAfter, int most) {
        return SHIFTS.in(jdbc)
                .where(
                        "s.id IN (SELECT u.shift_id FROM sign_up u WHERE u.person_id = :person AND NOT u.waiting)",
                        "person",
                        person)
                .where("s.ends_at > :after AND NOT s.cancelled", "after", endingAfter)
                .page(EARLIEST, new Paging(most, null).uncounted())
                .map(shift -> new Appointment(
                        shift.id(), shift.title(), shift.place(), shift.start(), shift.end(), "/shifts/" + shift.id()))
                .items();
    }

    private Page<ShiftView> withPeople(Page<ShiftView> page) {
        if (page.items().isEmpty()) {
            return page;
        }
        Map<UUID, List<ShiftView.Participant>> placed = new HashMap<>();
        Map<UUID, List<ShiftView.Participant>> waiting = new HashMap<>();
        jdbc.sql("""
                        SELECT u.shift_id, u.waiting, u.person_id, p.name AS person_name, p.namesake AS person_namesake, w.hours,
                               u.offered_to AS taker_id, t.name AS taker_name, t.namesake AS taker_namesake
                        FROM sign_up u LEFT JOIN person p ON p.id = u.person_id LEFT JOIN person t ON t.id = u.offered_to
                        LEFT JOIN work_entry w ON w.shift_id = u.shift_id AND w.person_id = u.person_id
                        WHERE u.shift_id IN (:shifts) ORDER BY u.position""")
                .param("shifts", page.items().stream().map(ShiftView::id).toList())
                .query(row -> {
                    (row.getBoolean("waiting") ? waiting : placed)
                            .computeIfAbsent(Columns.uuid(row, "shift_id"), first -> new ArrayList<>())
                            .add(participantIn(row));
                });
        return page.map(shift ->
                shift.with(placed.getOrDefault(shift.id(), List.of()), waiting.getOrDefault(shift.id(), List.of())));
    }

    private static ShiftView.Participant participantIn(ResultSet row) throws SQLException {
        PersonName person = Columns.person(row, "person");
        BigDecimal hours = row.getBigDecimal("hours");
        return new ShiftView.Participant(
                person.id(),
                person.name(),
                person.namesake(),
                Columns.optionalPerson(row, "taker"),
                hours == null ? null : new Hours(hours).toString());
    }
}
