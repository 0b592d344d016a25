package org.crewbook.shifts.application;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.HashSet;
import java.util.Set;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.jobs.Job;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.PersonId;
import org.crewbook.shifts.domain.Staffing;
import org.crewbook.shifts.domain.Volunteers;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Takes people off the shifts that come after the day on which the register says that they leave. */
@Component
class LeaversJob implements Job {

    private final JdbcClient jdbc;
    private final ShiftRulesService rules;
    private final Staffing staffing;
    private final Volunteers volunteers;
    private final ShiftNotifications notifications;
    private final SettingsService settings;
    private final TransactionTemplate transaction;

    LeaversJob(
            JdbcClient jdbc,
            ShiftRulesService rules,
            Staffing staffing,
            Volunteers volunteers,
            ShiftNotifications notifications,
            SettingsService settings,
            TransactionTemplate transaction) {
        this.jdbc = jdbc;
        this.rules = rules;
        this.staffing = staffing;
        this.volunteers = volunteers;
        this.notifications = notifications;
        this.settings = settings;
        this.transaction = transaction;
    }

    @Override
    public String name() {
        return "take-leavers-off-shifts";
    }

    @Override
    public Duration interval() {
        return Duration.ofMinutes(1);
    }

    @Override
    public void run() {
        ZonedDateTime now = settings.now();
        Set<PersonId> leavers = new HashSet<>();
        jdbc.sql("""
                        SELECT u.person_id, p.left_on, s.starts_at FROM shift s LEFT JOIN sign_up u ON u.shift_id = s.id
                        LEFT JOIN person p ON p.id = u.person_id WHERE s.start_second > ? AND NOT s.cancelled AND p.left_on IS NOT NULL""").param(now.toEpochSecond()).query(row -> {
            if (!LocalDate.ofInstant(Columns.instant(row, "starts_at"), now.getZone())
                    .isBefore(row.getObject("left_on", LocalDate.class))) {
                leavers.add(new PersonId(Columns.uuid(row, "person_id")));
            }
        });
        for (PersonId leaver : leavers) {
            transaction.executeWithoutResult(status -> {
                rules.lock();
                notifications.publish(null, staffing.review(volunteers.get(leaver)));
            });
        }
    }
}
