package org.crewbook.ledger.domain;

import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;

/** Moves the price of a purchase to the organisation, or back. It is no transfer, so it has no fee, limit or review. */
@DomainService
public class Checkout {
    private final Ledger ledger;

    public Checkout(Ledger ledger) {
        this.ledger = ledger;
    }

    public void move(PostingKind kind, Account from, Account to, Money amount, Memo memo) {
        if (from.id().equals(to.id())) {
            throw LedgerRefusals.sameAccount();
        }
        Refusal.ifAny(from.obstaclesToPaying(amount.requirePositive("amount"), "accountId"));
        Refusal.ifAny(to.obstaclesToReceiving(amount.unit(), "accountId"));
        Refusal.ifAny(from.shortfallFor(amount));
        ledger.post(kind, new Movement().between(from, to, amount), memo);
    }
}
