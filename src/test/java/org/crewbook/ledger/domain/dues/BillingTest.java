package org.crewbook.ledger.domain.dues;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.ledger.domain.Books.usd;
import static org.crewbook.testing.Refusals.assertRefused;
import static org.mockito.AdditionalAnswers.returnsFirstArg;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.Books;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BillingTest {

    private static final LocalDate APRIL = LocalDate.of(2027, 4, 1);

    private final Books books = new Books();
    private final Account fund = books.accountWith(usd("0"));
    private final Payer mina = Payer.of(PersonId.random());
    private final Plan plan = new Plan(
            new PlanTerms("Dues", usd("30"), Recurrence.parse("MONTH 1 2027-04-01"), null),
            Optional.empty(),
            fund,
            PersonId.random(),
            APRIL);
    private final ChargeRepository charges = mock(ChargeRepository.class);
    private final Billing billing = new Billing(charges);

    @BeforeEach
    void keepCharges() {
        when(charges.save(any())).then(returnsFirstArg());
    }

    @Test
    void chargesEachPeriodOnceToWhoeverWasAPayerOnItsFirstDay() {
        Payer newcomer = Payer.of(PersonId.random());
        Function<LocalDate, List<Payer>> payers = day -> day.equals(APRIL) ? List.of(mina) : List.of(mina, newcomer);

        assertThat(billing.chargeDue(plan, payers, APRIL.plusMonths(1)))
                .extracting(charge -> charge.person().orElseThrow())
                .containsExactly(mina.person(), mina.person(), newcomer.person());
        assertThat(billing.chargeDue(plan, payers, APRIL.plusMonths(1))).isEmpty();
    }

    @Test
    void aOneOffChargeIsDueUntilItsDateAndWithoutOneIsOverdueAtOnce() {
        assertThat(once(Optional.of(APRIL), List.of(mina)).get(0).isOverdueOn(APRIL))
                .isFalse();
        assertThat(once(Optional.of(APRIL), List.of(mina)).get(0).isOverdueOn(APRIL.plusDays(1)))
                .isTrue();
        assertThat(once(Optional.empty(), List.of(mina)).get(0).isOverdueOn(APRIL))
                .isTrue();
        assertRefused(() -> once(Optional.empty(), List.of()), "CHARGE.NOBODY");
    }

    @Test
    void aPlanKeepsItsCurrency() {
        assertRefused(() -> billing.reprice(plan, Books.money("30", "EUR"), APRIL), "PLAN.OTHER_CURRENCY");
    }

    private List<Charge> once(Optional<LocalDate> dueOn, List<Payer> payers) {
        return billing.chargeOnce(new ChargeTerms("Key", usd("5"), dueOn), payers, fund, PersonId.random(), APRIL);
    }
}
