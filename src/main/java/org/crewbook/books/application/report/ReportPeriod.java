package org.crewbook.books.application.report;

import java.time.LocalDate;
import java.util.Optional;
import org.crewbook.books.domain.FinancialYears;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** The days of a report, both included. */
public record ReportPeriod(LocalDate from, LocalDate to) {

    /** What is left out is that of the financial year which the other day is in, or today. */
    public static ReportPeriod typed(
            @Nullable String from, @Nullable String to, FinancialYears years, LocalDate today) {
        Optional<LocalDate> first = Fields.optionalDate("from", from);
        Optional<LocalDate> last = Fields.optionalDate("to", to);
        int year =
                years.yearOf(first.or(() -> last).orElse(today.isBefore(years.firstDay()) ? years.firstDay() : today));
        ReportPeriod period = new ReportPeriod(first.orElse(years.startOf(year)), last.orElse(years.endOf(year)));
        if (period.to.isBefore(period.from)) {
            throw Violation.of("PERIOD.BACKWARDS").at("to").refusal();
        }
        return period;
    }

    public ReportPeriod yearBefore() {
        return new ReportPeriod(from.minusYears(1), to.plusDays(1).minusYears(1).minusDays(1));
    }

    public String query() {
        return "from=" + from + "&to=" + to;
    }
}
