package org.crewbook.ledger.domain.transfer;

import java.time.Instant;
import java.util.stream.Stream;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.Ledger;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.ledger.domain.Reviewer;
import org.crewbook.ledger.domain.exchange.BackingFunds;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;

/** What a treasurer does to a transfer after it was asked for: approve it, decline it, or reverse it. */
@DomainService
public class TransferOversight {

    private final Ledger ledger;
    private final BackingFunds funds;

    public TransferOversight(Ledger ledger, BackingFunds funds) {
        this.ledger = ledger;
        this.funds = funds;
    }

    /** It goes through at the fee and rate it was asked for with, from the funds that were held. */
    public void approve(Transfer transfer, Account from, Account to, Reviewer reviewer, Instant now) {
        transfer.review(reviewer, now);
        Refusal.ifAny(Stream.concat(
                        from.obstaclesToPaying(transfer.amount(), Subject.PAYER).stream(),
                        to.obstaclesToReceiving(to.unit(), Subject.PAYEE).stream())
                .toList());
        TransferTerms terms = transfer.terms(to, funds);
        Refusal.ifAny(terms.obstaclesAtTheFund(to));
        ledger.hold(from, terms.cost().negated());
        transfer.complete(ledger.post(PostingKind.TRANSFER, terms.movement(from, to), transfer.memoAt(now)));
    }

    public void decline(Transfer transfer, Account from, Account to, Reviewer reviewer, Instant now) {
        transfer.review(reviewer, now);
        withdraw(transfer, from, to);
    }

    /** It ends without a verdict, so its own author may do this: the deposit that it was to spend is being taken back. */
    public void withdraw(Transfer transfer, Account from, Account to) {
        transfer.requireInReview();
        ledger.hold(from, transfer.terms(to, funds).cost().negated());
        transfer.decline();
    }

    /** Everything goes back, the fee too, at the original rate. */
    public void reverse(Transfer transfer, Account from, Account to, Memo memo) {
        ledger.reverse(transfer.posting(), transfer.terms(to, funds).movement(from, to), memo);
        transfer.noteReversed();
    }
}
