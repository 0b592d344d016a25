package org.crewbook.shifts.application;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.jobs.Job;
import org.crewbook.shifts.domain.Shift;
import org.crewbook.shifts.domain.ShiftRepository;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Reminds people, once, a day before their shift. */
@Component
class ShiftReminders implements Job {

    private final JdbcClient jdbc;
    private final ShiftRulesService rules;
    private final ShiftRepository shifts;
    private final ShiftNotifications notifications;
    private final TransactionTemplate transaction;
    private final Clock clock;

    ShiftReminders(
            JdbcClient jdbc,
            ShiftRulesService rules,
            ShiftRepository shifts,
            ShiftNotifications notifications,
            TransactionTemplate transaction,
            Clock clock) {
        this.jdbc = jdbc;
        this.rules = rules;
        this.shifts = shifts;
        this.notifications = notifications;
        this.transaction = transaction;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "remind-of-shifts";
    }

    @Override
    public Duration interval() {
        return Duration.ofMinutes(1);
    }

    @Override
    public void run() {
        Instant now = clock.instant();
        jdbc.sql("""
                        SELECT s.id FROM shift s WHERE s.start_second > ? AND s.start_second <= ? AND NOT s.cancelled
                        AND EXISTS (SELECT 1 FROM sign_up u WHERE u.shift_id = s.id AND NOT u.waiting AND NOT u.reminded)""")
                .params(now.getEpochSecond(), now.plus(Shift.REMINDER).getEpochSecond())
                .query((row, number) -> Columns.uuid(row, "id"))
                .list()
                .forEach(id -> transaction.executeWithoutResult(status -> remind(id)));
    }

    private void remind(UUID id) {
        rules.lock();
        shifts.findById(id)
                .filter(shift -> !shift.isCancelled())
                .ifPresent(shift -> shift.takeUnreminded().forEach(person -> notifications.remind(person, shift)));
    }
}
