package org.crewbook.ledger.domain;

import java.util.UUID;
import org.crewbook.ledger.Filing;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;

/**
 * Writes the books. It posts only a {@link Movement}, which takes from some accounts exactly what it gives to others, so
 * money is never created or lost; and nothing else can change a balance.
 *
 * <p>Its callers are domain services, which have locked the accounts and decided that the movement is allowed.
 */
@DomainService
public class Ledger {

    private final PostingRepository postings;
    private final BuiltInAccounts builtIn;

    private final BookingCalendar calendar;
    private final PostingAnnouncer announcer;

    public Ledger(
            PostingRepository postings, BuiltInAccounts builtIn, BookingCalendar calendar, PostingAnnouncer announcer) {
        this.announcer = announcer;
        this.calendar = calendar;
        this.postings = postings;
        this.builtIn = builtIn;
    }

    public Posting post(PostingKind kind, Movement movement, Memo memo) {
        return enter(new Posting(kind, dated(memo), null), movement, memo.filing());
    }

    /** Posts the opposite of an earlier posting's movement, linked to it. Whoever gives money back must have it, unless the bank has taken it already. */
    public Posting reverse(UUID original, Movement itsMovement, Memo memo) {
        if (postings.existsByReversesId(original)) {
            throw LedgerRefusals.alreadyReversed();
        }
        Movement back = itsMovement.reversed();
        back.changes(builtIn)
                .forEach((account, change) ->
                        account.requireCanTakeBack(change, memo.filing().fact()));
        Posting undone = postings.findById(original).orElseThrow();
        return enter(
                new Posting(
                        PostingKind.REVERSAL,
                        dated(memo).forPurpose(undone.purpose()).via(undone.source()),
                        original),
                back,
                memo.filing());
    }

    /** Sets funds aside, or with a negative amount frees them. They stay in the balance but are not available. */
    public void hold(Account account, Money amount) {
        account.hold(amount);
    }

    /** Notes how much of an account's money is in escrow, and so may yet come back to it. */
    public void noteEscrow(Account account, Money change) {
        account.noteEscrow(change);
    }

    private Memo dated(Memo memo) {
        return memo.bookedOn() == null ? memo.on(calendar.dayOf(memo.at())) : memo;
    }

    private Posting enter(Posting posting, Movement movement, Filing filing) {
        movement.changes(builtIn)
                .forEach(
                        (account, amount) -> posting.enter(account.id(), amount, account.apply(amount, filing.fact())));
        Posting saved = postings.save(posting);
        announcer.announce(saved.announcement(movement.sides(), filing));
        return saved;
    }
}
