package org.crewbook.shared;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Dates that repeat. They are dates, not instants, so daylight saving moves nothing; and each is counted from the start,
 * so monthly from 31 January gives the end of February and then 31 March.
 *
 * @param weekdays for a weekly one; weeks begin on Monday
 */
public record Recurrence(Every every, int interval, Set<DayOfWeek> weekdays, LocalDate start) {

    public static final int LONGEST_INTERVAL = 365;

    /** The unit of the interval. */
    public enum Every {
        DAY(ChronoUnit.DAYS),
        WEEK(ChronoUnit.WEEKS),
        MONTH(ChronoUnit.MONTHS),
        YEAR(ChronoUnit.YEARS);

        private final ChronoUnit unit;

        Every(ChronoUnit unit) {
            this.unit = unit;
        }
    }

    /** A weekly one with no weekdays falls on the weekday of its start. */
    public Recurrence {
        Fields.within("interval", interval, 1, LONGEST_INTERVAL);
        if (every != Every.WEEK && !weekdays.isEmpty()) {
            throw Violation.of("RECURRENCE.WEEKDAYS_NEED_WEEKS").at("weekdays").refusal();
        }
        weekdays = Collections.unmodifiableSet(
                new TreeSet<>(every == Every.WEEK && weekdays.isEmpty() ? Set.of(start.getDayOfWeek()) : weekdays));
    }

    /** Every occurrence on or after the date, without end. */
    public Stream<LocalDate> from(LocalDate date) {
        return Stream.iterate(roundBefore(date), round -> round + 1)
                .flatMap(this::datesOfRound)
                .filter(day -> !day.isBefore(date));
    }

    public LocalDate firstFrom(LocalDate date) {
        return from(date).findFirst().orElseThrow();
    }

    /** The latest occurrence on or before the date. */
    public Optional<LocalDate> lastUntil(LocalDate date) {
        return Stream.iterate(roundBefore(date), round -> round + 1)
                .flatMap(this::datesOfRound)
                .takeWhile(day -> !day.isAfter(date))
                .reduce((earlier, later) -> later);
    }

    private long roundBefore(LocalDate date) {
        return Math.max(0, every.unit.between(start, date) / interval - 1);
    }

    private Stream<LocalDate> datesOfRound(long round) {
        LocalDate anchor = start.plus(round * interval, every.unit);
        return every == Every.WEEK
                ? weekdays.stream().map(anchor::with).filter(day -> !day.isBefore(start))
                : Stream.of(anchor);
    }

    /** Reads what {@link #toString} wrote. */
    public static Recurrence parse(String stored) {
        List<String> words = List.of(stored.split(" "));
        Set<DayOfWeek> days = words.stream().skip(3).map(DayOfWeek::valueOf).collect(Collectors.toSet());
        return new Recurrence(
                Every.valueOf(words.get(0)), Integer.parseInt(words.get(1)), days, LocalDate.parse(words.get(2)));
    }

    /** The form in which it is stored, such as {@code WEEK 2 2027-01-04 MONDAY FRIDAY}. */
    @Override
    public String toString() {
        return Stream.concat(Stream.of(every, interval, start), weekdays.stream())
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
    }
}
