package org.crewbook.shifts.domain;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.crewbook.shared.Violation;

/** From one moment until another, which is no part of it: a shift that ends at noon does not meet one that starts then. */
public record TimeSpan(Instant start, Instant end) {

    public static final int LONGEST_DAYS = 7;

    /** A time of day that is not after the start is on the next day. */
    public static TimeSpan on(LocalDate day, LocalTime from, LocalTime until, ZoneId zone) {
        return ofClock(
                day.atTime(from), day.plusDays(until.isAfter(from) ? 0 : 1).atTime(until), zone);
    }

    /** The same times on the clock, whatever daylight saving has done in between. */
    public TimeSpan daysLater(long days, ZoneId zone) {
        LocalDateTime from = LocalDateTime.ofInstant(start, zone).plusDays(days);
        LocalDateTime until = LocalDateTime.ofInstant(end, zone).plusDays(days);
        // In the hour that the clocks repeat, an end can read earlier than its start.
        return days == 0 ? this : ofClock(from, until.isAfter(from) ? until : from.plus(length()), zone);
    }

    public LocalDate dayIn(ZoneId zone) {
        return LocalDate.ofInstant(start, zone);
    }

    public Duration length() {
        return Duration.between(start, end);
    }

    public boolean overlaps(TimeSpan other) {
        return start.isBefore(other.end) && other.start.isBefore(end);
    }

    Duration sharedWith(TimeSpan other) {
        return overlaps(other)
                ? Duration.between(
                        start.isAfter(other.start) ? start : other.start, end.isBefore(other.end) ? end : other.end)
                : Duration.ZERO;
    }

    TimeSpan requirePossible() {
        if (!end.isAfter(start) || length().compareTo(Duration.ofDays(LONGEST_DAYS)) > 0) {
            throw Violation.of("SHIFT.LENGTH")
                    .at("end")
                    .with("days", LONGEST_DAYS)
                    .refusal();
        }
        return this;
    }

    /** One that starts in the hour that the clocks skip keeps its length instead. */
    private static TimeSpan ofClock(LocalDateTime from, LocalDateTime until, ZoneId zone) {
        ZonedDateTime start = from.atZone(zone);
        ZonedDateTime end =
                start.toLocalDateTime().equals(from) ? until.atZone(zone) : start.plus(Duration.between(from, until));
        return new TimeSpan(start.toInstant(), end.toInstant());
    }
}
