package org.crewbook.ledger.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.ledger.domain.Books.usd;
import static org.crewbook.testing.Refusals.assertRefused;

import java.util.List;
import org.crewbook.ledger.domain.policy.TransferRules;
import org.junit.jupiter.api.Test;

class PurchasingTest {

    private final Books books = new Books();
    private final Purchasing purchases = new Purchasing(books.ledger);
    private final Account tab = books.accountWith(usd("10"));
    private final Account store = books.accountWith(usd("0"));

    @Test
    void movesThePriceWithNoFeeOrLimit() {
        books.ruleOverDollars(new TransferRules.Texts("1", "1", "1", "1", "1", "1"));

        pay("10");

        assertThat(List.of(tab.balance(), store.balance())).containsExactly(usd("0"), usd("10"));
    }

    @Test
    void overdrawsNobody() {
        assertRefused(() -> pay("10.01"), "TRANSFER.INSUFFICIENT_FUNDS");
        assertThat(tab.balance()).isEqualTo(usd("10"));
    }

    @Test
    void saysThatAnAccountIsSuspendedAndNotAlsoThatItIsShort() {
        tab.changeStatus(AccountStatus.SUSPENDED);

        assertRefused(() -> pay("11"), "TRANSFER.ACCOUNT_SUSPENDED");
    }

    @Test
    void theStoreCannotBuyFromItself() {
        assertRefused(
                () -> purchases.move(PostingKind.PURCHASE, store, store, usd("1"), Books.MEMO),
                "TRANSFER.SAME_ACCOUNT");
    }

    private void pay(String amount) {
        purchases.move(PostingKind.PURCHASE, tab, store, usd(amount), Books.MEMO);
    }
}
