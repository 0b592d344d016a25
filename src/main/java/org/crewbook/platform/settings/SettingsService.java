package org.crewbook.platform.settings;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Reads and changes the organisation's settings. Nothing is cached, so several instances always agree. */
@Service
public class SettingsService {

    private final JdbcClient jdbc;
    private final Clock clock;
    private final UnitService units;
    private final AuditLog audit;

    SettingsService(JdbcClient jdbc, Clock clock, UnitService units, AuditLog audit) {
        this.jdbc = jdbc;
        this.clock = clock;
        this.units = units;
        this.audit = audit;
    }

    /** The date where the organisation is. */
    public ZonedDateTime now() {
        return clock.instant().atZone(current().timeZone());
    }

    public LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), current().timeZone());
    }

    /** The moment at which a day begins there. */
    public Instant startOf(LocalDate day) {
        return day.atStartOfDay(current().timeZone()).toInstant();
    }

    public Organisation current() {
        return read("");
    }

    /** Holds the settings until the transaction ends, so that two attempts at set-up take turns. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Organisation lock() {
        return read(" FOR UPDATE");
    }

    @Transactional
    public Organisation change(Actor actor, Organisation wanted) {
        actor.require(Role.ADMIN);
        Refusal.ifStale(wanted.version(), lock().version());
        audit.record(
                actor, AuditKind.ORGANISATION, wanted.name(), wanted.currency().code() + " " + wanted.timeZone());
        jdbc.sql("UPDATE organisation SET name = ?, currency = ?, time_zone = ?, version = version + 1")
                .params(
                        wanted.name(),
                        wanted.currency().code(),
                        wanted.timeZone().getId())
                .update();
        return current();
    }

    private Organisation read(String locking) {
        return jdbc.sql("SELECT name, currency, time_zone, version FROM organisation" + locking)
                .query((row, number) -> new Organisation(
                        row.getString("name"),
                        units.require("currency", row.getString("currency")),
                        ZoneId.of(row.getString("time_zone")),
                        row.getLong("version")))
                .single();
    }
}
