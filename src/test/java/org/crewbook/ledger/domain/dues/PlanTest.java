package org.crewbook.ledger.domain.dues;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.ledger.domain.Books.usd;
import static org.crewbook.testing.Refusals.assertRefused;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.ledger.domain.Books;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {

    private static final LocalDate APRIL = LocalDate.of(2027, 4, 1);

    private final Payer payer = Payer.of(PersonId.random());
    private final Plan plan = new Plan(
            new PlanTerms("Dues", usd("30"), Recurrence.parse("MONTH 1 2027-04-01"), null),
            Optional.empty(),
            new Books().accountWith(usd("0")),
            PersonId.random(),
            APRIL);

    @Test
    void everyPeriodMissedInDowntimeIsChargedOnce() {
        assertThat(periodsDueOn(APRIL.plusDays(70))).containsExactly(APRIL, APRIL.plusMonths(1), APRIL.plusMonths(2));
        assertThat(periodsDueOn(APRIL.plusDays(70))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"60, 20, 70, 60", "15, 20, 10, 15", "31, 15, 31.50, 31", "10, 0, 0, 0"})
    void aNewPriceIsProratedOverTheRestOfThePeriod(String price, int daysIn, String next, String afterThat) {
        periodsDueOn(APRIL);

        plan.reprice(usd(price), List.of(payer.key()), APRIL.plusDays(daysIn));

        assertThat(List.of(plan.takeAmountFor(payer), plan.takeAmountFor(payer)))
                .containsExactly(usd(next), usd(afterThat));
    }

    @Test
    void pausingSkipsPeriodsAndResumingOnTheSameDayRepeatsNone() {
        periodsDueOn(APRIL);
        plan.changeStatus(PlanStatus.PAUSED, APRIL);
        plan.changeStatus(PlanStatus.ACTIVE, APRIL);
        assertThat(periodsDueOn(APRIL)).isEmpty();

        plan.changeStatus(PlanStatus.PAUSED, APRIL);
        plan.changeStatus(PlanStatus.ACTIVE, APRIL.plusDays(40));
        assertThat(periodsDueOn(APRIL.plusMonths(2))).containsExactly(APRIL.plusMonths(2));
    }

    @Test
    void cancellingIsForGood() {
        plan.changeStatus(PlanStatus.CANCELLED, APRIL);

        assertThat(periodsDueOn(APRIL.plusYears(1))).isEmpty();
        assertRefused(() -> plan.changeStatus(PlanStatus.ACTIVE, APRIL), "PLAN.CANCELLED");
    }

    private List<LocalDate> periodsDueOn(LocalDate today) {
        return Stream.generate(() -> plan.takeDuePeriod(today))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }
}
