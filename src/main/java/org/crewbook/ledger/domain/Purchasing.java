package org.crewbook.ledger.domain;

import java.util.List;
import java.util.UUID;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Violation;

/** Moves the price of a purchase to the organisation or back, and what a claim is for. It is no transfer, so it has no fee, limit or review. */
@DomainService
public class Purchasing {
    private final Ledger ledger;

    public Purchasing(Ledger ledger) {
        this.ledger = ledger;
    }

    public Posting move(PostingKind kind, Account from, Account to, Money amount, Memo memo) {
        if (from.id().equals(to.id())) {
            throw LedgerRefusals.sameAccount();
        }
        Refusal.ifAny(obstacles(from, to, amount.requirePositive("amount")));
        return ledger.post(kind, new Movement().between(from, to, amount), memo);
    }

    public Posting undo(UUID posting, Account from, Account to, Money amount, Memo memo) {
        return ledger.reverse(posting, new Movement().between(from, to, amount), memo);
    }

    public List<Violation> obstacles(Account from, Account to, Money amount) {
        List<Violation> paying = from.obstaclesToPaying(amount, Subject.ACCOUNT);
        if (!paying.isEmpty()) {
            return paying;
        }
        List<Violation> receiving = to.obstaclesToReceiving(amount.unit(), Subject.ACCOUNT);
        return receiving.isEmpty() ? from.shortfallFor(amount) : receiving;
    }
}
