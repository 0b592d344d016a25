package org.crewbook.shifts.application;

import java.time.Clock;
import java.util.Set;
import java.util.UUID;
import org.crewbook.people.GroupRemoved;
import org.crewbook.people.LeftGroup;
import org.crewbook.people.PersonRemoved;
import org.crewbook.people.PersonStatusChanged;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.crewbook.shifts.domain.Staffing;
import org.crewbook.shifts.domain.Volunteers;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps shifts in step with who is a member, and of which groups. */
@Component
class MembershipListener {

    private final ShiftRulesService rules;
    private final Staffing staffing;
    private final Volunteers volunteers;
    private final ShiftNotifications notifications;
    private final JdbcClient jdbc;
    private final Clock clock;

    MembershipListener(
            ShiftRulesService rules,
            Staffing staffing,
            Volunteers volunteers,
            ShiftNotifications notifications,
            JdbcClient jdbc,
            Clock clock) {
        this.rules = rules;
        this.staffing = staffing;
        this.volunteers = volunteers;
        this.notifications = notifications;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    @EventListener
    void on(PersonStatusChanged changed) {
        if (!changed.active()) {
            withdraw(changed.actor(), changed.id());
        }
    }

    @EventListener
    @Order(0)
    void on(PersonRemoved removed) {
        withdraw(removed.actor(), removed.id());
    }

    @EventListener
    void on(LeftGroup left) {
        rules.lock();
        Set<UUID> affected = jdbc.sql(
                        "SELECT u.person_id FROM shift s JOIN sign_up u ON u.shift_id = s.id WHERE s.group_id = ? AND s.starts_at > ?")
                .params(left.group(), Columns.timestamp(clock.instant()))
                .query((row, number) -> Columns.uuid(row, "person_id"))
                .set();
        left.people().stream()
                .filter(person -> affected.contains(person.value()))
                .forEach(person -> notifications.publish(
                        left.actor(), staffing.review(volunteers.get(person).outside(left.group()))));
    }

    /** Nobody could be in a shift, or owe a duty, whose group is gone. */
    @EventListener
    void on(GroupRemoved removed) {
        jdbc.sql("""
                        SELECT title FROM shift WHERE group_id = :group AND ends_at > :now AND NOT cancelled
                        UNION ALL SELECT name FROM duty WHERE group_id = :group LIMIT 1""")
                .param("group", removed.id())
                .param("now", Columns.timestamp(clock.instant()))
                .query(String.class)
                .optional()
                .ifPresent(title -> {
                    throw Violation.of("SHIFT.NEEDS_GROUP")
                            .with("title", title)
                            .with("name", removed.name())
                            .refusal();
                });
        jdbc.sql("UPDATE shift_event SET group_id = NULL WHERE group_id = ?")
                .param(removed.id())
                .update();
    }

    private void withdraw(Actor actor, PersonId person) {
        rules.lock();
        notifications.publish(actor, staffing.review(volunteers.get(person).gone()));
    }
}
