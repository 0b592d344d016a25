package org.crewbook.ledger.domain.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.ledger.domain.Books.money;
import static org.crewbook.ledger.domain.Books.usd;
import static org.crewbook.testing.Refusals.assertRefused;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountStatus;
import org.crewbook.ledger.domain.Books;
import org.crewbook.ledger.domain.Entry;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FundsTransferServiceTest {

    private final Books books = new Books();
    private final FundsTransferService service = books.fundsTransfer;
    private final Account full = books.accountWith(usd("100"));
    private final Account empty = books.accountWith(usd("0"));

    @Test
    void movesTheWholeBalanceUnderAReadableReference() {
        Transfer transfer = transfer(full, empty, usd("100"));

        assertThat(full.balance()).isEqualTo(usd("0"));
        assertThat(empty.balance()).isEqualTo(usd("100"));
        assertThat(transfer.reference()).matches("[2-9B-Z]{4}-[2-9B-Z]{4}");
    }

    @Test
    void saysWhatIsRequiredAvailableAndShort() {
        Refusal refusal = assertRefused(() -> transfer(full, empty, usd("100.01")), "TRANSFER.INSUFFICIENT_FUNDS");

        assertThat(refusal.violations().get(0).arguments())
                .containsEntry("required", usd("100.01"))
                .containsEntry("available", usd("100"))
                .containsEntry("shortfall", usd("0.01"));
        assertThat(full.balance()).isEqualTo(usd("100"));
    }

    @Test
    void refusesTheSameAccount() {
        assertRefused(() -> transfer(full, full, usd("1")), "TRANSFER.SAME_ACCOUNT");
    }

    @Test
    void refusesASuspendedAccountOnEitherSide() {
        empty.changeStatus(AccountStatus.SUSPENDED);

        assertRefused(() -> transfer(full, empty, usd("1")), "TRANSFER.ACCOUNT_SUSPENDED");
        assertRefused(() -> transfer(empty, full, usd("1")), "TRANSFER.ACCOUNT_SUSPENDED");
    }

    @Test
    void refusesAClosedAccountOnEitherSide() {
        empty.changeStatus(AccountStatus.CLOSED);

        assertRefused(() -> transfer(full, empty, usd("1")), "TRANSFER.DESTINATION_CLOSED");
        assertRefused(() -> transfer(empty, full, usd("1")), "TRANSFER.SOURCE_CLOSED");
    }

    @Test
    void refusesAnotherCurrencyInTheDestinationOrTheAmount() {
        assertRefused(
                () -> transfer(full, books.accountWith(money("0", "EUR")), usd("1")), "TRANSFER.CURRENCY_MISMATCH");
        assertRefused(() -> transfer(full, empty, money("1", "EUR")), "TRANSFER.CURRENCY_MISMATCH");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1"})
    void takesNoAmountThatIsNotPositive(String amount) {
        assertRefused(() -> transfer(full, empty, usd(amount)), "MONEY.NOT_POSITIVE");
    }

    @Property(seed = "4")
    void moneyIsNeitherCreatedNorLostAndNobodyIsOverdrawn(@ForAll Random random) {
        List<Account> accounts =
                Stream.generate(() -> books.accountWith(usd("50"))).limit(4).toList();
        books.postings.clear();

        for (int step = 0; step < 40; step++) {
            Money amount = usd(BigDecimal.valueOf(random.nextInt(6000), 2).toPlainString());
            new Checks().run(() -> transfer(accounts.get(random.nextInt(4)), accounts.get(random.nextInt(4)), amount));
        }

        assertThat(accounts.stream().map(Account::balance).reduce(Money::plus)).contains(usd("200"));
        assertThat(accounts).noneMatch(account -> usd("0").exceeds(account.balance()));
        assertThat(books.postings)
                .isNotEmpty()
                .allSatisfy(posting -> assertThat(
                                posting.entries().stream().map(Entry::amount).reduce(BigDecimal.ZERO, BigDecimal::add))
                        .isZero());
    }

    private Transfer transfer(Account from, Account to, Money amount) {
        return service.transfer(new ProposedTransfer(from, to, amount, false, Books.MEMO), terms -> {});
    }
}
