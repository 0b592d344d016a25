package org.crewbook.ledger.domain;

import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;

/** Records money that enters or leaves the organisation, against the outside account of its unit. */
@DomainService
public class Cashier {

    private final Accounts accounts;
    private final Ledger ledger;

    public Cashier(Accounts accounts, Ledger ledger) {
        this.accounts = accounts;
        this.ledger = ledger;
    }

    public Posting record(CashMovement movement, Account account, Money amount, Memo memo) {
        check(movement, account, amount);
        Account outside = accounts.lockBuiltIn(AccountKind.OUTSIDE, amount.unit());
        return movement == CashMovement.DEPOSIT
                ? ledger.post(PostingKind.DEPOSIT, outside, account, amount, memo)
                : ledger.post(PostingKind.WITHDRAWAL, account, outside, amount, memo);
    }

    /** Refuses whatever {@link #record} would, moves nothing, and returns the balance that there would be. */
    public Money check(CashMovement movement, Account account, Money amount) {
        amount.requirePositive("amount");
        if (movement == CashMovement.DEPOSIT) {
            Refusal.ifAny(account.obstaclesToReceiving(amount.unit(), "amount"));
            return account.balance().plus(amount);
        }
        Refusal.ifAny(account.obstaclesToPaying(amount, "amount"));
        account.requireFunds(amount);
        return account.balance().minus(amount);
    }
}
