package org.crewbook.shifts.domain.hours;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.crewbook.shared.Violation;

/** Days from the first to the last, both included. */
public record DutyPeriod(LocalDate first, LocalDate last) {

    public static DutyPeriod between(LocalDate first, LocalDate last) {
        if (last.isBefore(first)) {
            throw Violation.of("PERIOD.BACKWARDS").at("end").refusal();
        }
        return new DutyPeriod(first, last);
    }

    Stream<LocalDate> days() {
        return first.datesUntil(last.plusDays(1));
    }

    long length() {
        return ChronoUnit.DAYS.between(first, last) + 1;
    }
}
