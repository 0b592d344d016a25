package org.crewbook.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecurrenceTest {

    @ParameterizedTest
    @CsvSource({
        "MONTH 1 2027-01-31, 2027-01-31 2027-02-28 2027-03-31 2027-04-30",
        "MONTH 1 2028-01-31, 2028-01-31 2028-02-29 2028-03-31 2028-04-30",
        "YEAR 2 2028-02-29, 2028-02-29 2030-02-28 2032-02-29 2034-02-28",
        "DAY 3 2027-03-26, 2027-03-26 2027-03-29 2027-04-01 2027-04-04",
        "WEEK 1 2027-01-06, 2027-01-06 2027-01-13 2027-01-20 2027-01-27",
        "WEEK 2 2027-01-06 SUNDAY MONDAY, 2027-01-10 2027-01-18 2027-01-24 2027-02-01"
    })
    void fallsOn(String recurrence, String dates) {
        assertThat(Recurrence.parse(recurrence)
                        .from(LocalDate.of(2000, 1, 1))
                        .limit(4)
                        .map(LocalDate::toString))
                .containsExactly(dates.split(" "));
    }

    @Property(seed = "5")
    void jumpingToADateAgreesWithCountingFromTheStart(
            @ForAll Recurrence.Every every,
            @ForAll @IntRange(min = 1, max = 5) int interval,
            @ForAll Set<DayOfWeek> days,
            @ForAll @IntRange(max = 800) int start,
            @ForAll @IntRange(max = 4000) int later) {
        Recurrence recurrence = new Recurrence(
                every,
                interval,
                every == Recurrence.Every.WEEK ? days : Set.of(),
                LocalDate.of(2027, 1, 1).plusDays(start));
        LocalDate date = recurrence.start().plusDays(later);
        LocalDate longBefore = LocalDate.of(2000, 1, 1);

        assertThat(recurrence.firstFrom(date))
                .isEqualTo(recurrence
                        .from(longBefore)
                        .filter(day -> !day.isBefore(date))
                        .findFirst()
                        .orElseThrow());
        assertThat(recurrence.lastUntil(date))
                .isEqualTo(recurrence
                        .from(longBefore)
                        .takeWhile(day -> !day.isAfter(date))
                        .max(LocalDate::compareTo));
        assertThat(Recurrence.parse(recurrence.toString())).isEqualTo(recurrence);
    }
}
