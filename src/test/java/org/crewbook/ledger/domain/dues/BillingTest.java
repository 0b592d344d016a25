package org.crewbook.ledger.domain.dues;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.ledger.domain.Books.usd;
import static org.crewbook.testing.Refusals.assertRefused;
import static org.mockito.AdditionalAnswers.returnsFirstArg;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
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
            new PlanTerms("Dues", usd("30"), Recurrence.parse("MONTH 1 2027-04-01")),
            Optional.empty(),
            fund,
            PersonId.random(),
            APRIL);
    private final ChargeRepository charges = mock(ChargeRepository.class);
    private final Billing billing =
            new Billing(charges, books.fundsTransfer, Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));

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
    void aChargeIsPaidByATransferAndOnlyOnce() {
        Charge charge = aprilsCharge();
        Account tab = books.accountWith(usd("100"));

        billing.collect(charge, plan, Optional.of(tab), fund, mina.person());

        assertRefused(() -> billing.collect(charge, plan, Optional.of(tab), fund, mina.person()), "CHARGE.NOT_OWED");
        assertThat(List.of(tab.balance(), fund.balance())).containsExactly(usd("70"), usd("30"));
    }

    @Test
    void aChargeThatCannotBeCollectedStaysOwedAndMovesNothing() {
        Charge charge = aprilsCharge();
        Account tab = books.accountWith(usd("29.99"));

        assertThat(billing.tryToCollect(charge, plan, Optional.of(tab), fund, APRIL))
                .isEmpty();
        assertThat(charge.isOwed()).isTrue();
        assertThat(charge.takeReminder(APRIL)).isTrue();
        assertThat(tab.balance()).isEqualTo(usd("29.99"));
    }

    @Test
    void aPlanKeepsItsCurrency() {
        assertRefused(() -> billing.reprice(plan, Books.money("30", "EUR"), APRIL), "PLAN.OTHER_CURRENCY");
    }

    private Charge aprilsCharge() {
        return billing.chargeDue(plan, day -> List.of(mina), APRIL).get(0);
    }
}
