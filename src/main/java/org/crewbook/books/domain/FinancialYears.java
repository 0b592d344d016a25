package org.crewbook.books.domain;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.crewbook.shared.Violation;

/** The years of the books. Each starts on the first day's anniversary, and is named for the year that it starts in. */
public record FinancialYears(LocalDate firstDay, Set<Integer> closed) {

    public int yearOf(LocalDate day) {
        return day.isBefore(startOf(day.getYear())) ? day.getYear() - 1 : day.getYear();
    }

    public LocalDate startOf(int year) {
        return firstDay.withYear(year);
    }

    public LocalDate endOf(int year) {
        return startOf(year + 1).minusDays(1);
    }

    public boolean isOpenOn(LocalDate day) {
        return !day.isBefore(firstDay) && !closed.contains(yearOf(day));
    }

    /** The day itself, if it is open. */
    public LocalDate firstOpenDayFrom(LocalDate day) {
        LocalDate open = day.isBefore(firstDay) ? firstDay : day;
        while (!isOpenOn(open)) {
            open = startOf(yearOf(open) + 1);
        }
        return open;
    }

    public void requireOpenOn(LocalDate day) {
        if (day.isBefore(firstDay)) {
            throw Violation.of("BOOKS.BEFORE_FIRST_DAY")
                    .at("date")
                    .with("firstDay", firstDay)
                    .refusal();
        }
        requireOpen(yearOf(day), "date");
    }

    public void requireOpen(int year, String field) {
        if (closed.contains(year)) {
            throw Violation.of("BOOKS.YEAR_CLOSED")
                    .at(field)
                    .with("year", labelOf(year))
                    .refusal();
        }
    }

    /** From the first to the one after today's, which can have its budget. */
    public List<Integer> until(LocalDate today) {
        return IntStream.rangeClosed(firstDay.getYear(), Math.max(firstDay.getYear(), yearOf(today) + 1))
                .boxed()
                .toList();
    }

    /** "2027", or "2027/28" where it runs into the next. */
    public String labelOf(int year) {
        return endOf(year).getYear() == year
                ? Integer.toString(year)
                : year + "/" + Integer.toString(year + 1).substring(2);
    }
}
