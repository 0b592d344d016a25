package org.crewbook.shifts.application.hours;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shifts.domain.hours.DutyPeriod;
import org.crewbook.shifts.domain.hours.Hours;
import org.crewbook.shifts.domain.hours.WorkEntry;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads hours. A member sees their own, a lead those of their groups' members, and a treasurer everyone's. */
@Service
public class WorkQueries {

    private static final String LED = """
            IN (SELECT m.person_id FROM group_member own JOIN group_member m ON m.group_id = own.group_id
                WHERE own.person_id = :reader AND own.role = 'LEAD')""";

    private static final Listing.Source<WorkView> ENTRIES = new Listing.Source<>(
            "w.*, p.name AS person_name, p.namesake AS person_namesake",
            "work_entry w",
            "LEFT JOIN person p ON p.id = w.person_id",
            (row, number) -> new WorkView(
                    Columns.uuid(row, "id"),
                    Columns.person(row, "person"),
                    row.getObject("worked_on", LocalDate.class),
                    new Hours(row.getBigDecimal("hours")).toString(),
                    row.getString("text"),
                    WorkEntry.Status.valueOf(row.getString("status")),
                    row.getObject("shift_id", UUID.class),
                    row.getObject("transfer_id", UUID.class)));

    private final JdbcClient jdbc;

    WorkQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Page<WorkView> of(Actor reader, PersonId person, Paging paging) {
        requireMayRead(reader, person);
        return ENTRIES.in(jdbc)
                .where("w.person_id = :person", "person", person)
                .page(ListOrder.newestFirst("w.position"), paging);
    }

    public WorkView get(Actor reader, UUID id) {
        WorkView entry = get(id);
        requireMayRead(reader, entry.person().id());
        return entry;
    }

    /** What is approved. A day that is left out is no bound. */
    public Hours worked(Actor reader, PersonId person, Optional<LocalDate> from, Optional<LocalDate> to) {
        requireMayRead(reader, person);
        return new Hours(jdbc.sql(
                        "SELECT COALESCE(SUM(hours), 0) FROM work_entry WHERE person_id = ? AND worked_on BETWEEN ? AND ? AND status = 'APPROVED'")
                .params(person.value(), from.orElse(LocalDate.of(1, 1, 1)), to.orElse(LocalDate.of(9999, 1, 1)))
                .query(BigDecimal.class)
                .single());
    }

    public Page<WorkView> toDecide(Actor reader, Paging paging) {
        return awaiting(reader).page(ListOrder.oldestFirst("w.position"), paging);
    }

    public long countToDecide(Actor reader) {
        return awaiting(reader).count();
    }

    /** A lead does not decide on their own hours. An admin may, as there may be nobody else. */
    public boolean decidesFor(Actor actor, PersonId person) {
        return actor.isAdmin() || (!actor.is(person) && isLedBy(actor, person));
    }

    /** The other leads of their groups. */
    List<PersonId> leadsOf(PersonId person) {
        return jdbc.sql("""
                        SELECT DISTINCT m.person_id FROM group_member own JOIN group_member m ON m.group_id = own.group_id
                        WHERE own.person_id = :person AND m.role = 'LEAD' AND m.person_id <> :person""")
                .param("person", person.value())
                .query((row, number) -> new PersonId(Columns.uuid(row, "person_id")))
                .list();
    }

    WorkView get(UUID id) {
        return ENTRIES.in(jdbc).where("w.id = :id", "id", id).one().orElseThrow(Refusal::notFound);
    }

    Map<PersonId, Hours> sums(WorkEntry.Status status, DutyPeriod period, boolean onlyUnpaid) {
        return jdbc
                .sql(
                        "SELECT person_id, SUM(hours) AS hours FROM work_entry WHERE status = ? AND worked_on BETWEEN ? AND ?"
                                + (onlyUnpaid ? " AND transfer_id IS NULL" : "") + " GROUP BY person_id")
                .params(status.name(), period.first(), period.last())
                .query((row, number) ->
                        Map.entry(new PersonId(Columns.uuid(row, "person_id")), new Hours(row.getBigDecimal("hours"))))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private Listing<WorkView> awaiting(Actor reader) {
        return ENTRIES.in(jdbc)
                .where("w.status = 'SUBMITTED'")
                .where(
                        "w.person_id <> :reader AND w.person_id " + LED,
                        "reader",
                        reader.isAdmin() ? null : reader.id());
    }

    private boolean isLedBy(Actor lead, PersonId person) {
        return jdbc.sql("SELECT COUNT(*) FROM person WHERE id = :person AND id " + LED)
                        .param("person", person.value())
                        .param("reader", lead.id().value())
                        .query(Long.class)
                        .single()
                > 0;
    }

    private void requireMayRead(Actor reader, PersonId person) {
        if (!reader.is(person) && !reader.managesMoney() && !isLedBy(reader, person)) {
            throw Refusal.forbidden();
        }
    }
}
