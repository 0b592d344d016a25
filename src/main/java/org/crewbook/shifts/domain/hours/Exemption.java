package org.crewbook.shifts.domain.hours;

import jakarta.persistence.Embeddable;
import java.time.LocalDate;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** Days on which a duty asks nothing of someone. With no last day, it goes on. */
@Embeddable
public record Exemption(
        UUID id,
        PersonId personId,
        LocalDate firstDay,
        @Nullable LocalDate lastDay) {

    public static Exemption of(PersonId person, LocalDate firstDay, @Nullable LocalDate lastDay) {
        if (lastDay != null && lastDay.isBefore(firstDay)) {
            throw Violation.of("PERIOD.BACKWARDS").at("end").refusal();
        }
        return new Exemption(UUID.randomUUID(), person, firstDay, lastDay);
    }

    public boolean touches(DutyPeriod period) {
        return !firstDay.isAfter(period.last()) && (lastDay == null || !lastDay.isBefore(period.first()));
    }

    boolean covers(LocalDate day) {
        return !day.isBefore(firstDay) && (lastDay == null || !day.isAfter(lastDay));
    }
}
