package org.crewbook.ledger.domain;

import java.util.UUID;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;

/** Records money that enters or leaves the organisation, against the outside account of its unit. */
@DomainService
public class Cashier {

    private final BuiltInAccounts builtIn;
    private final Ledger ledger;

    public Cashier(BuiltInAccounts builtIn, Ledger ledger) {
        this.builtIn = builtIn;
        this.ledger = ledger;
    }

    /** A withdrawal needs the money, unless it is a fact. */
    public Posting record(CashMovement movement, Account account, Money amount, Memo memo) {
        boolean deposit = movement == CashMovement.DEPOSIT;
        if (deposit || !memo.filing().fact()) {
            check(movement, account, amount);
        } else {
            Refusal.ifAny(account.obstaclesToPaying(amount.requirePositive("amount"), Subject.AMOUNT));
        }
        return ledger.post(
                deposit ? PostingKind.DEPOSIT : PostingKind.WITHDRAWAL,
                fromOutside(account, deposit ? amount : amount.negated()),
                memo);
    }

    /** Refuses whatever {@link #record} would, moves nothing, and returns the balance that there would be. */
    public Money check(CashMovement movement, Account account, Money amount) {
        amount.requirePositive("amount");
        if (movement == CashMovement.DEPOSIT) {
            Refusal.ifAny(account.obstaclesToReceiving(amount.unit(), Subject.AMOUNT));
            return account.balance().plus(amount);
        }
        Refusal.ifAny(account.obstaclesToPaying(amount, Subject.AMOUNT));
        Refusal.ifAny(account.shortfallFor(amount));
        return account.balance().minus(amount);
    }

    /** The card has been charged whatever the books say, so even a suspended account takes the money. */
    public Posting takeIn(Account account, Money amount, Memo memo) {
        if (account.status() != AccountStatus.SUSPENDED) {
            check(CashMovement.DEPOSIT, account, amount);
        }
        return ledger.post(PostingKind.CARD_PAYMENT, fromOutside(account, amount), memo.via(MoneySource.CARD));
    }

    /** Cash that the organisation's account takes over the counter, or with a negative amount hands back. */
    public Posting sell(Account till, Money change, Memo memo) {
        boolean sale = change.isPositive();
        check(sale ? CashMovement.DEPOSIT : CashMovement.WITHDRAWAL, till, change.abs());
        return ledger.post(
                sale ? PostingKind.PURCHASE : PostingKind.REFUND,
                fromOutside(till, change),
                memo.via(MoneySource.CASH));
    }

    /** Undoes a deposit or withdrawal, given what it did to the account. */
    public Posting reverse(UUID posting, Account account, Money change, Memo memo) {
        return ledger.reverse(posting, fromOutside(account, change), memo);
    }

    /** Moves all the fees of an account's unit into it, so that the organisation can use them. */
    public Posting collectFees(Account into, Memo memo) {
        Refusal.ifAny(into.obstaclesToReceiving(into.unit(), Subject.ACCOUNT));
        Money fees = builtIn.lockBuiltIn(AccountKind.FEES, into.unit()).balance();
        if (into.owner() != null || !fees.isPositive()) {
            throw LedgerRefusals.noFeesToCollect();
        }
        return ledger.post(PostingKind.FEES_COLLECTED, new Movement().outOf(AccountKind.FEES, into, fees), memo);
    }

    private static Movement fromOutside(Account account, Money change) {
        return new Movement().outOf(AccountKind.OUTSIDE, account, change);
    }
}
