package org.crewbook.books.domain;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;

/** Books that have been opened, in the one currency that they keep. */
public record Books(Unit unit, FinancialYears years, PersonId openedBy, Instant openedAt) {

    public Money nothing() {
        return Money.zero(unit);
    }

    /** An amount that a person states for them. */
    public Money require(String field, Money amount) {
        if (!amount.unit().equals(unit)) {
            throw Violation.of("BOOKS.OTHER_CURRENCY")
                    .at(field)
                    .with("currency", unit.code())
                    .refusal();
        }
        return amount;
    }

    /** Closing books no entry: equity includes the results of earlier years. A year that has not begun cannot be closed. */
    public Books closing(int year, LocalDate today) {
        years.requireOpen(year, "year");
        if (years.startOf(year).isAfter(today)) {
            throw Violation.of("BOOKS.YEAR_NOT_BEGUN")
                    .with("year", years.labelOf(year))
                    .refusal();
        }
        return withClosed(
                Stream.concat(years.closed().stream(), Stream.of(year)).collect(Collectors.toSet()));
    }

    public Books reopening(int year) {
        if (!years.closed().contains(year)) {
            throw Violation.of("BOOKS.YEAR_NOT_CLOSED")
                    .with("year", years.labelOf(year))
                    .refusal();
        }
        return withClosed(years.closed().stream().filter(other -> other != year).collect(Collectors.toSet()));
    }

    public Books withClosed(Set<Integer> closed) {
        return new Books(unit, new FinancialYears(years.firstDay(), closed), openedBy, openedAt);
    }
}
