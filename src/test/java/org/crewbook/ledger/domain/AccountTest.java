package org.crewbook.ledger.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.ledger.domain.Books.usd;
import static org.crewbook.testing.Refusals.assertRefused;

import org.junit.jupiter.api.Test;

class AccountTest {

    private final Books books = new Books();

    @Test
    void closesOnlyWhenEmpty() {
        Account account = books.accountWith(usd("0.01"));

        assertRefused(() -> account.changeStatus(AccountStatus.CLOSED), "ACCOUNT.HAS_BALANCE");
        assertThat(account.status()).isEqualTo(AccountStatus.ACTIVE);
    }

    @Test
    void keepsItsOwnerFromLeavingWhileItHoldsMoney() {
        assertRefused(() -> books.accountWith(usd("1")).closeAsOwnerLeaves("Mina"), "PERSON.HAS_BALANCE");
    }

    @Test
    void staysClosedOnceItsOwnerHasLeft() {
        Account account = books.accountWith(usd("0"));
        account.closeAsOwnerLeaves("Mina");

        assertRefused(() -> account.changeStatus(AccountStatus.ACTIVE), "ACCOUNT.OWNER_LEFT");
    }
}
