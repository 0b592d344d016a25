package org.crewbook.ledger.domain.clearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.ledger.domain.Books.money;
import static org.crewbook.ledger.domain.Books.usd;
import static org.crewbook.testing.Refusals.assertRefused;

import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountKind;
import org.crewbook.ledger.domain.Books;
import org.crewbook.shared.Money;
import org.junit.jupiter.api.Test;

class ClearingHouseTest {

    private final Books books = new Books();
    private final ClearingHouse house = new ClearingHouse(books.ledger);
    private final Account buyersDollars = books.accountWith(usd("10"));
    private final Account buyersYen = books.accountWith(money("1", "JPY"));
    private final Account sellersDollars = books.accountWith(usd("1"));
    private final Account sellersYen = books.accountWith(money("5", "JPY"));

    @Test
    void whatIsHeldIsInTheBalanceButCannotBeSpentUntilItIsReleased() {
        Hold hold = house.hold(UUID.randomUUID(), buyersDollars, usd("8"));

        assertThat(buyersDollars.balance()).isEqualTo(usd("10"));
        assertRefused(() -> books.transfer(buyersDollars, sellersDollars, usd("3")), "TRANSFER.INSUFFICIENT_FUNDS");
        house.release(hold, buyersDollars);
        house.release(hold, buyersDollars);
        assertThat(buyersDollars.available()).isEqualTo(usd("10"));
    }

    @Test
    void aSwapMovesBothUnitsFreesWhatWasNotNeededAndLeavesTheOddCentInTheFees() {
        Money yen = money("2", "JPY");

        house.swap(
                new ClearingHouse.Leg(
                        house.hold(UUID.randomUUID(), buyersDollars, usd("8")),
                        buyersDollars,
                        usd("3.01"),
                        usd("4"),
                        buyersYen,
                        yen),
                new ClearingHouse.Leg(
                        house.hold(UUID.randomUUID(), sellersYen, yen),
                        sellersYen,
                        yen,
                        money("0", "JPY"),
                        sellersDollars,
                        usd("3")),
                Books.MEMO);

        assertThat(Stream.of(
                                buyersDollars,
                                buyersYen,
                                sellersDollars,
                                sellersYen,
                                books.builtIn(AccountKind.FEES, usd("0").unit()))
                        .map(Account::available))
                .containsExactly(usd("2.99"), money("3", "JPY"), usd("4"), money("3", "JPY"), usd("0.01"));
    }
}
