package org.crewbook.shifts.application;

import java.util.Set;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shifts.domain.Authority;
import org.crewbook.shifts.domain.Shift;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Says who coordinates what: an admin everything, and a group's lead its events, its duties and its members' hours. */
@Component
public class Coordinators {

    private final JdbcClient jdbc;

    Coordinators(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Set<UUID> groupsLedBy(Actor actor) {
        return jdbc.sql("SELECT group_id FROM group_member WHERE person_id = ? AND role = 'LEAD'")
                .param(actor.id().value())
                .query((row, number) -> Columns.uuid(row, "group_id"))
                .set();
    }

    public boolean leadsAnything(Actor actor) {
        return actor.isAdmin() || !groupsLedBy(actor).isEmpty();
    }

    /** What belongs to no group is the admins'. */
    public boolean leads(Actor actor, @Nullable UUID groupId) {
        return actor.isAdmin() || (groupId != null && groupsLedBy(actor).contains(groupId));
    }

    public void requireLeads(Actor actor, @Nullable UUID groupId) {
        if (!leads(actor, groupId)) {
            throw Refusal.forbidden();
        }
    }

    public boolean coordinates(Actor actor, @Nullable UUID eventId) {
        return actor.isAdmin() || (eventId != null && leads(actor, groupOf(eventId)));
    }

    public void requireCoordinates(Actor actor, @Nullable UUID eventId) {
        if (!coordinates(actor, eventId)) {
            throw Refusal.forbidden();
        }
    }

    /** A member may act only for themselves. */
    Authority authorityOver(Actor actor, Shift shift, PersonId person) {
        if (coordinates(actor, shift.eventId())) {
            return Authority.COORDINATOR;
        }
        if (!actor.is(person)) {
            throw Refusal.forbidden();
        }
        return Authority.MEMBER;
    }

    private @Nullable UUID groupOf(UUID eventId) {
        return jdbc.sql("SELECT group_id FROM shift_event WHERE id = ?")
                .param(eventId)
                .query(UUID.class)
                .optional()
                .orElse(null);
    }
}
