package org.crewbook.ledger.domain;

import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;

/**
 * Writes the books. It takes from one account exactly what it gives to another, so money is never created or lost, and
 * nothing else can change a balance.
 */
@DomainService
public class Ledger {

    private final Postings postings;

    public Ledger(Postings postings) {
        this.postings = postings;
    }

    /** The caller has locked both accounts, and has decided that the movement is allowed. */
    public Posting post(PostingKind kind, Account from, Account to, Money amount, Memo memo) {
        Posting posting = new Posting(kind, memo);
        posting.enter(from.id(), amount.negated(), from.apply(amount.negated()));
        posting.enter(to.id(), amount, to.apply(amount));
        return postings.save(posting);
    }
}
