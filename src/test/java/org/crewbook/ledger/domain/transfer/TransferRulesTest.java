package org.crewbook.ledger.domain.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.ledger.domain.Books.money;
import static org.crewbook.ledger.domain.Books.usd;
import static org.crewbook.testing.Refusals.assertRefused;

import java.time.Instant;
import java.util.List;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountKind;
import org.crewbook.ledger.domain.Books;
import org.crewbook.ledger.domain.CashMovement;
import org.crewbook.ledger.domain.Reviewer;
import org.crewbook.ledger.domain.exchange.Rate;
import org.crewbook.ledger.domain.policy.TransferRules;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransferRulesTest {

    private static final Reviewer COLLEAGUE = new Reviewer(PersonId.random(), true);

    private final Books books = new Books();
    private final Account from = books.accountWith(usd("1000"));
    private final Account to = books.accountWith(usd("0"));

    @Test
    void aTransferExactlyAtEveryLimitPassesAndOneCentMoreBreaksThemAllAtOnce() {
        books.ruleOverDollars(new TransferRules.Texts("100", "100", "100", null, null, null));

        Refusal refusal = assertRefused(
                () -> books.transfer(from, to, usd("100.01")),
                "TRANSFER.LIMIT_EXCEEDED",
                "TRANSFER.LIMIT_EXCEEDED",
                "TRANSFER.LIMIT_EXCEEDED");
        books.transfer(from, to, usd("100"));

        assertThat(refusal.violations())
                .extracting(violation -> violation.arguments().get("limit"))
                .containsExactly("SINGLE", "DAILY", "MONTHLY");
        assertRefused(
                () -> books.transfer(from, to, usd("0.01")), "TRANSFER.LIMIT_EXCEEDED", "TRANSFER.LIMIT_EXCEEDED");
    }

    @ParameterizedTest
    @CsvSource({"1, , 100, 899, 1", "0.30, 2.5, 10, 989.45, 0.55", ", 1, 0.50, 999.49, 0.01", ", 1, 0.49, 999.51, 0"})
    void theSenderPaysTheFeeOnTopRoundedHalfUp(String fixed, String percent, String amount, String left, String fee) {
        books.ruleOverDollars(new TransferRules.Texts(null, null, null, null, fixed, percent));

        books.transfer(from, to, usd(amount));

        assertThat(List.of(from.balance(), to.balance(), fees())).containsExactly(usd(left), usd(amount), usd(fee));
    }

    @Test
    void fundsMustCoverTheFeeToo() {
        books.ruleOverDollars(new TransferRules.Texts(null, null, null, null, "1", null));

        Refusal refusal = assertRefused(() -> books.transfer(from, to, usd("1000")), "TRANSFER.INSUFFICIENT_FUNDS");

        assertThat(refusal.violations().get(0).arguments()).containsEntry("required", usd("1001"));
    }

    @Test
    void aRunThatPassesTheReviewAmountIsHeldUntilSomeoneElseApproves() {
        books.ruleOverDollars(new TransferRules.Texts(null, null, null, "500", "1", null));
        assertThat(books.transfer(from, to, usd("500")).status()).isEqualTo(TransferStatus.COMPLETED);

        Transfer held = books.transfer(from, to, usd("400"));
        assertThat(List.of(from.balance(), from.available())).containsExactly(usd("499"), usd("98"));
        assertRefused(
                () -> books.oversight.approve(held, from, to, new Reviewer(Books.MEMO.actor(), true), Instant.EPOCH),
                "REVIEW.OWN_REQUEST");

        books.ruleOverDollars(new TransferRules.Texts(null, null, null, null, "50", null));
        books.oversight.approve(held, from, to, COLLEAGUE, Instant.EPOCH);
        assertThat(List.of(from.balance(), from.available(), to.balance()))
                .containsExactly(usd("98"), usd("98"), usd("900"));
        assertRefused(
                () -> books.oversight.decline(held, from, to, COLLEAGUE, Instant.EPOCH), "REVIEW.ALREADY_DECIDED");
    }

    @Test
    void anExchangeNeedsARateAndBalancesInEachCurrency() {
        Account yen = books.accountWith(money("0", "JPY"));
        assertRefused(() -> books.transfer(from, yen, usd("10.05")), "TRANSFER.RATE_MISSING");
        books.rates.put("USDJPY", Rate.parse("150"));

        books.transfer(from, yen, usd("10.05"));

        assertThat(yen.balance()).isEqualTo(money("1507", "JPY"));
        assertThat(books.builtIn(AccountKind.EXCHANGE, yen.unit()).balance()).isEqualTo(money("-1507", "JPY"));
        assertThat(books.builtIn(AccountKind.EXCHANGE, from.unit()).balance()).isEqualTo(usd("10.05"));
    }

    @Test
    void anExchangeThatWouldBringNothingIsRefused() {
        books.rates.put("USDJPY", Rate.parse("10"));

        assertRefused(
                () -> books.transfer(from, books.accountWith(money("0", "JPY")), usd("0.04")),
                "TRANSFER.CANNOT_EXCHANGE");
    }

    @Test
    void aReversalReturnsTheFeeTooOnceAndOverdrawsNobody() {
        books.ruleOverDollars(new TransferRules.Texts(null, null, null, null, "1", null));
        Transfer transfer = books.transfer(from, to, usd("100"));
        books.cashier.record(CashMovement.WITHDRAWAL, to, usd("1"), Books.MEMO);
        assertRefused(() -> books.oversight.reverse(transfer, from, to, Books.MEMO), "TRANSFER.INSUFFICIENT_FUNDS");
        books.cashier.record(CashMovement.DEPOSIT, to, usd("1"), Books.MEMO);

        books.oversight.reverse(transfer, from, to, Books.MEMO);

        assertThat(List.of(from.balance(), to.balance(), fees())).containsExactly(usd("1000"), usd("0"), usd("0"));
        assertRefused(() -> books.oversight.reverse(transfer, from, to, Books.MEMO), "TRANSFER.ALREADY_REVERSED");
    }

    private Money fees() {
        return books.builtIn(AccountKind.FEES, from.unit()).balance();
    }
}
