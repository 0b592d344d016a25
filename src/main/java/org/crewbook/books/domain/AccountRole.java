package org.crewbook.books.domain;

import java.util.Arrays;
import java.util.Optional;
import org.crewbook.ledger.MoneyPosted;

/** What Crewbook books to an account by itself. At most one account has each role. */
public enum AccountRole {
    BANK(AccountType.ASSET),
    CASH(AccountType.ASSET),
    /** The clearing account: paid by card, and not yet paid out. */
    CARD(AccountType.ASSET),
    /** Nothing is booked here. The balance sheet shows on it what members have overdrawn. */
    OVERDRAWN_MEMBERS(AccountType.ASSET),
    /** The control account: it equals what members hold in the ledger. */
    MEMBER_BALANCES(AccountType.LIABILITY),
    TAX(AccountType.LIABILITY),
    EXCHANGE(AccountType.LIABILITY),
    OPENING(AccountType.EQUITY),
    DUES(AccountType.INCOME),
    /** One-off charges. While no account has this role, they count as dues. */
    CHARGES(AccountType.INCOME),
    DONATIONS(AccountType.INCOME),
    SALES(AccountType.INCOME),
    TRANSFER_FEES(AccountType.INCOME),
    UNCATEGORISED_INCOME(AccountType.INCOME),
    REWARDS(AccountType.EXPENSE),
    CARD_FEES(AccountType.EXPENSE),
    UNCATEGORISED_EXPENSE(AccountType.EXPENSE);

    private final AccountType type;

    AccountRole(AccountType type) {
        this.type = type;
    }

    public AccountType type() {
        return type;
    }

    /** Only the ledger's postings change it. */
    public boolean isControl() {
        return this == MEMBER_BALANCES || this == OVERDRAWN_MEMBERS;
    }

    public Optional<MoneyPosted.Via> place() {
        return Arrays.stream(MoneyPosted.Via.values())
                .filter(via -> via.name().equals(name()))
                .findFirst();
    }
}
