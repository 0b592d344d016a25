package org.crewbook.shifts.application;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.crewbook.people.Audience;
import org.crewbook.people.Audiences;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shifts.domain.EventDetails;
import org.crewbook.shifts.domain.ShiftDetails;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Events, such as an open day. Anyone reads them; an admin or a lead of an event's group lays it out. */
@Service
public class EventService {

    /**
     * An event.
     *
     * @param start that of its first shift that is not cancelled
     * @param missing how many places are free in the shifts to come
     */
    @Schema(name = "Event")
    public record EventView(
            UUID id,
            String name,
            String description,
            @Nullable UUID groupId,
            @Nullable String group,
            @Nullable Instant start,
            long missing,
            long version) {}

    private static final ListOrder NEWEST = ListOrder.newestFirst("e.position");

    private static final Listing.Source<EventView> EVENTS = new Listing.Source<>(
            """
            e.*, g.name AS group_name,
            (SELECT MIN(s.starts_at) FROM shift s WHERE s.event_id = e.id AND NOT s.cancelled) AS starts_at,
            (SELECT SUM(s.places - (SELECT COUNT(*) FROM sign_up u WHERE u.shift_id = s.id AND NOT u.waiting))
             FROM shift s WHERE s.event_id = e.id AND NOT s.cancelled AND s.ends_at > :now) AS missing""",
            "shift_event e",
            "LEFT JOIN person_group g ON g.id = e.group_id AND NOT g.removed",
            (row, number) -> new EventView(
                    Columns.uuid(row, "id"),
                    row.getString("name"),
                    row.getString("description"),
                    row.getObject("group_id", UUID.class),
                    row.getString("group_name"),
                    Columns.optionalInstant(row, "starts_at"),
                    row.getLong("missing"),
                    row.getLong("version")));

    private final JdbcClient jdbc;
    private final Coordinators coordinators;
    private final ShiftPlanningService planning;
    private final Audiences audiences;
    private final Clock clock;

    EventService(
            JdbcClient jdbc,
            Coordinators coordinators,
            ShiftPlanningService planning,
            Audiences audiences,
            Clock clock) {
        this.jdbc = jdbc;
        this.coordinators = coordinators;
        this.planning = planning;
        this.audiences = audiences;
        this.clock = clock;
    }

    public Page<EventView> list(Paging paging) {
        return events().page(NEWEST, paging);
    }

    public EventView get(UUID id) {
        return events().where("e.id = :id", "id", id).one().orElseThrow(Refusal::notFound);
    }

    /** The event that a field of a request names. */
    public @Nullable UUID requireIfGiven(@Nullable UUID id) {
        if (id != null && events().where("e.id = :id", "id", id).one().isEmpty()) {
            throw Fields.invalid("eventId");
        }
        return id;
    }

    @Transactional
    public EventView create(Actor actor, EventDetails details, List<ShiftDetails> shifts) {
        requireMayGiveTo(actor, details.groupId());
        UUID id = UUID.randomUUID();
        jdbc.sql("INSERT INTO shift_event (id, name, description, group_id, version) VALUES (?, ?, ?, ?, 0)")
                .params(id, details.name(), details.description())
                .param(details.groupId())
                .update();
        planning.plan(actor, shifts, id, false);
        return get(id);
    }

    @Transactional
    public EventView change(Actor actor, UUID id, long versionRead, EventDetails details) {
        coordinators.requireLeads(actor, get(id).groupId());
        requireMayGiveTo(actor, details.groupId());
        int changed = jdbc.sql(
                        "UPDATE shift_event SET name = ?, description = ?, group_id = ?, version = version + 1 WHERE id = ? AND version = ?")
                .params(details.name(), details.description())
                .param(details.groupId())
                .params(id, versionRead)
                .update();
        if (changed == 0) {
            throw Refusal.stale();
        }
        return get(id);
    }

    private void requireMayGiveTo(Actor actor, @Nullable UUID groupId) {
        coordinators.requireLeads(actor, groupId);
        if (groupId != null) {
            audiences.hold(new Audience.OfGroup(groupId));
        }
    }

    private Listing<EventView> events() {
        return EVENTS.in(jdbc).with("now", clock.instant());
    }
}
