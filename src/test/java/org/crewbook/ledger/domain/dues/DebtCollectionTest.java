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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.Books;
import org.crewbook.ledger.domain.PostingPurpose;
import org.crewbook.ledger.domain.policy.TransferRules;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DebtCollectionTest {

    private static final LocalDate APRIL = LocalDate.of(2027, 4, 1);
    private static final LocalDate DUE = APRIL.plusDays(14);

    private final Books books = new Books();
    private final Account fund = books.accountWith(usd("0"));
    private final PersonId mina = PersonId.random();
    private final Arrival arrival = new Arrival(mina, null, null);
    private final List<ChargePayment> made = new ArrayList<>();
    private final ChargePaymentRepository payments = mock(ChargePaymentRepository.class);
    private final DebtCollection collection = new DebtCollection(
            payments, books.fundsTransfer, books.ruleBook, Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));

    @BeforeEach
    void keepPayments() {
        when(payments.save(any())).then(call -> {
            made.add(call.getArgument(0));
            return returnsFirstArg().answer(call);
        });
    }

    @Test
    void aChargeIsPaidByATransferAndOnlyOnce() {
        Charge charge = charge("30", null);
        Account tab = books.accountOf(mina, usd("100"));

        collection.collect(charge, Optional.of(tab), fund, mina);

        assertRefused(() -> collection.collect(charge, Optional.of(tab), fund, mina), "CHARGE.NOT_OWED");
        assertThat(List.of(tab.balance(), fund.balance())).containsExactly(usd("70"), usd("30"));
        assertThat(books.postings.get(books.postings.size() - 1).purpose()).isEqualTo(PostingPurpose.CHARGE);
    }

    @Test
    void aChargeThatCannotBeCollectedStaysOwedAndMovesNothing() {
        Charge charge = charge("30", null);
        Account tab = books.accountOf(mina, usd("29.99"));

        assertThat(collection.tryToCollect(charge, Optional.of(tab), fund, usd("0"), APRIL))
                .isEmpty();

        assertThat(charge.isOwed()).isTrue();
        assertThat(charge.needsReminder(APRIL)).isTrue();
        assertThat(tab.balance()).isEqualTo(usd("29.99"));
    }

    @Test
    void anOverdraftIsDrawnOnOnlyAfterTheDate() {
        Charge charge = charge("30", DUE);
        Account tab = books.accountOf(mina, usd("10"));
        tab.limitCreditTo(usd("50"));

        assertThat(collection.tryToCollect(charge, Optional.of(tab), fund, usd("0"), DUE))
                .isEmpty();
        assertThat(collection.tryToCollect(charge, Optional.of(tab), fund, usd("0"), DUE.plusDays(1)))
                .isPresent();
    }

    @Test
    void moneyThatCameForAnOrderIsLeftAlone() {
        assertThat(collection.tryToCollect(
                        charge("30", null), Optional.of(books.accountOf(mina, usd("40"))), fund, usd("15"), APRIL))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.50", "7", "10.01", "31.59", "500"})
    void howeverItIsSplitAChargeCostsItsAmountAndOneFee(String instalment) {
        books.ruleOverDollars(new TransferRules.Texts(null, null, null, null, "1", "2"));
        Charge charge = charge("30", DUE);
        Account tab = books.accountOf(mina, usd("100"));

        while (charge.isOwed()) {
            Money before = collection.outstanding(charge);
            Money spent = collection
                    .pay(charge, tab, fund, usd(instalment), arrival)
                    .orElseThrow()
                    .cost();
            assertThat(collection.outstanding(charge)).isEqualTo(before.minus(spent));
        }

        assertThat(List.of(tab.balance(), fund.balance())).containsExactly(usd("68.40"), usd("30"));
    }

    @Test
    void aQuotingTransferPaysChargesInTurnAndOverpaysNone() {
        List<Charge> owed = List.of(charge("30", DUE), charge("20", DUE), charge("5", DUE));

        collection.credit(books.transfer(books.accountWith(usd("45")), fund, usd("45")), fund, owed);

        assertThat(owed).extracting(Charge::remaining).containsExactly(usd("0"), usd("5"), usd("5"));
    }

    @Test
    void undoingAPartPaymentNeverWaivesTheRest() {
        Charge charge = charge("30", DUE);
        collection.pay(charge, books.accountOf(mina, usd("10")), fund, usd("10"), arrival);

        collection.undo(charge, made.get(0), Charge.Afterwards.WAIVED, APRIL);

        assertThat(charge.isOwed()).isTrue();
        assertThat(charge.remaining()).isEqualTo(usd("30"));
    }

    @Test
    void thePayerHearsAtOnceThreeDaysBeforeTheDayAfterAndThenWeekly() {
        Charge charge = charge("30", DUE);
        List<LocalDate> reminded = new ArrayList<>();

        APRIL.datesUntil(APRIL.plusDays(30)).forEach(day -> {
            collection.tryToCollect(charge, Optional.empty(), fund, usd("0"), day);
            if (charge.needsReminder(day)) {
                charge.noteReminded(day);
                reminded.add(day);
            }
        });

        assertThat(reminded)
                .containsExactly(APRIL, DUE.minusDays(3), DUE.plusDays(1), DUE.plusDays(8), DUE.plusDays(15));
    }

    private Charge charge(String amount, LocalDate dueOn) {
        return new Charge(
                new ChargeOrigin(null, "Trip", null, fund.id(), PersonId.random(), APRIL, dueOn),
                Payer.of(mina),
                usd(amount),
                "2222-3333");
    }
}
