package org.crewbook.ledger.domain.clearing;

import java.util.UUID;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountKind;
import org.crewbook.ledger.domain.Ledger;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.Movement;
import org.crewbook.ledger.domain.Posting;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;

/** Swaps one unit for another between two parties, out of money that each has set aside, in one posting. */
@DomainService
public class ClearingHouse {

    /**
     * What one party gives and gets.
     *
     * @param stillHeld what stays set aside afterwards
     */
    public record Leg(Hold hold, Account from, Money gives, Money stillHeld, Account to, Money gets) {}

    private final Ledger ledger;

    public ClearingHouse(Ledger ledger) {
        this.ledger = ledger;
    }

    public void requireCanHold(Account account, Money amount) {
        Refusal.ifAny(account.obstaclesToPaying(amount.requirePositive("amount"), Subject.ACCOUNT));
        Refusal.ifAny(account.shortfallFor(amount));
    }

    public Hold hold(UUID id, Account account, Money amount) {
        requireCanHold(account, amount);
        ledger.hold(account, amount);
        return new Hold(id, account, amount);
    }

    public void release(Hold hold, Account account) {
        ledger.hold(account, hold.shrinkTo(Money.zero(account.unit())).negated());
    }

    /** Where rounding has one give other than the other gets, the difference is in the fees. */
    public Posting swap(Leg one, Leg other, Memo memo) {
        Movement movement = new Movement();
        spend(one, other, movement);
        spend(other, one, movement);
        return ledger.post(PostingKind.TRADE, movement, memo);
    }

    private void spend(Leg giver, Leg taker, Movement movement) {
        Refusal.ifAny(giver.from().obstaclesToPaying(giver.gives(), Subject.ACCOUNT));
        Refusal.ifAny(taker.to().obstaclesToReceiving(giver.gives().unit(), Subject.ACCOUNT));
        Money freed = giver.hold().shrinkTo(giver.stillHeld());
        if (giver.gives().exceeds(freed)) {
            throw new IllegalArgumentException("A trade can spend only what was set aside for it");
        }
        ledger.hold(giver.from(), freed.negated());
        Money shared = giver.gives().atMost(taker.gets());
        if (shared.isPositive()) {
            movement.between(giver.from(), taker.to(), shared);
        }
        movement.into(AccountKind.FEES, giver.from(), giver.gives().minus(shared))
                .outOf(AccountKind.FEES, taker.to(), taker.gets().minus(shared));
    }
}
