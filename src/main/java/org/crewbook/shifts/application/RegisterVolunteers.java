package org.crewbook.shifts.application;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.crewbook.people.PersonStatus;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.crewbook.shifts.domain.Volunteer;
import org.crewbook.shifts.domain.Volunteers;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads volunteers from the register. Someone who has been removed is one who is not active. */
@Component
class RegisterVolunteers implements Volunteers {

    private final JdbcClient jdbc;
    private final SettingsService settings;
    private final ShiftQueries shifts;

    RegisterVolunteers(JdbcClient jdbc, SettingsService settings, ShiftQueries shifts) {
        this.jdbc = jdbc;
        this.settings = settings;
        this.shifts = shifts;
    }

    @Override
    public Volunteer get(PersonId id) {
        Set<UUID> groups = shifts.groupsOf(id);
        return jdbc.sql("SELECT name, status, left_on FROM person WHERE id = ?")
                .param(id.value())
                .query((row, number) -> new Volunteer(
                        id,
                        row.getString("name"),
                        PersonStatus.valueOf(row.getString("status")) == PersonStatus.ACTIVE,
                        Optional.ofNullable(row.getObject("left_on", LocalDate.class))
                                .map(settings::startOf)
                                .orElse(Instant.MAX),
                        groups))
                .optional()
                .orElseThrow(
                        () -> Violation.of("PERSON.NOT_FOUND").at("personId").refusal());
    }
}
