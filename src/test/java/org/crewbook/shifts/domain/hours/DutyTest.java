package org.crewbook.shifts.domain.hours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.testing.Refusals.assertRefused;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.crewbook.people.Addressee;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DutyTest {

    private final Duty duty = new Duty(terms("2031-01-01", DutyTerms.Cadence.MONTH), LocalDate.parse("2031-02-01"));
    private final DutyPeriod april = duty.terms().periodOf(LocalDate.parse("2031-04-17"));

    @ParameterizedTest
    @CsvSource({
        "2020-01-01,,4",
        "2031-04-16,,2",
        "2020-01-01,2031-04-11,1.33",
        "2031-05-01,,0",
        "2020-01-01,2031-04-01,0"
    })
    void asksInProportionToTheDaysOfMembership(LocalDate joined, LocalDate left, String hours) {
        assertThat(duty.askedIn(april).apply(member(joined, left))).hasToString(hours);
    }

    @Test
    void exemptDaysCountOnceHoweverManyExemptionsCoverThem() {
        Addressee mina = member(LocalDate.EPOCH, null);
        duty.exempt(Exemption.of(mina.id(), LocalDate.parse("2031-04-16"), null));
        duty.exempt(Exemption.of(mina.id(), LocalDate.parse("2031-04-20"), LocalDate.parse("2031-04-25")));

        assertThat(duty.askedIn(april).apply(mina)).hasToString("2");
    }

    @Test
    void someoneWhoJoinsItsGroupLaterOwesOnlyFromThatDay() {
        Addressee founder = member(LocalDate.EPOCH, null);
        Addressee later = member(LocalDate.EPOCH, null);
        duty.noteJoined(founder.id(), LocalDate.parse("2031-02-01"));
        duty.noteJoined(later.id(), LocalDate.parse("2031-04-16"));

        assertThat(duty.askedIn(duty.terms().periodOf(LocalDate.EPOCH)).apply(founder))
                .hasToString("4");
        assertThat(duty.askedIn(april).apply(later)).hasToString("2");
    }

    @Test
    void aPeriodIsChargedOnceAndOnlyWhenItIsOver() {
        assertRefused(() -> duty.settle(april, april.last()), "DUTY.PERIOD_NOT_OVER");
        duty.settle(april, april.last().plusDays(1));

        assertRefused(() -> duty.settle(april, april.last().plusDays(1)), "DUTY.ALREADY_SETTLED");
        assertRefused(() -> duty.change(terms("2031-01-02", DutyTerms.Cadence.MONTH)), "DUTY.PERIODS_FIXED");
    }

    @ParameterizedTest
    @CsvSource({"2031-01-31,MONTH", "2032-02-29,YEAR"})
    void everyDayIsInJustOnePeriod(String first, DutyTerms.Cadence cadence) {
        DutyTerms terms = terms(first, cadence);

        terms.firstDay().datesUntil(terms.firstDay().plusYears(5)).forEach(day -> {
            DutyPeriod period = terms.periodOf(day);
            assertThat(day).isBetween(period.first(), period.last());
            assertThat(terms.periodOf(period.last().plusDays(1)).first())
                    .isEqualTo(period.last().plusDays(1));
        });
    }

    private static DutyTerms terms(String first, DutyTerms.Cadence cadence) {
        return new DutyTerms("Shop", null, new Hours(BigDecimal.valueOf(4)), cadence, LocalDate.parse(first));
    }

    private static Addressee member(LocalDate joined, LocalDate left) {
        return new Addressee(new PersonName(PersonId.random(), "Mina"), true, true, joined, left);
    }
}
