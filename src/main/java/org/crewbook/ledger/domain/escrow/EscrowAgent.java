package org.crewbook.ledger.domain.escrow;

import java.time.Instant;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountKind;
import org.crewbook.ledger.domain.Ledger;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.Movement;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.ledger.domain.Reviewer;
import org.crewbook.ledger.domain.policy.Screening;
import org.crewbook.shared.Actor;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;

/** Takes money into escrow and lets it out. The limits on transfers apply, or a reward would be a way round them. */
@DomainService
public class EscrowAgent {

    private final Ledger ledger;
    private final StakeRepository stakes;
    private final Screening screening;

    public EscrowAgent(Ledger ledger, StakeRepository stakes, Screening screening) {
        this.ledger = ledger;
        this.stakes = stakes;
        this.screening = screening;
    }

    /** Refuses whatever {@link #hold} would, and moves nothing. */
    public Screening.Verdict check(Account from, Money amount, Instant now) {
        Refusal.ifAny(from.obstaclesToPaying(amount.requirePositive("amount"), Subject.FUNDER));
        Screening.Verdict verdict = screening.screen(from, amount, now);
        Refusal.ifAny(Stream.concat(verdict.violations().stream(), from.shortfallFor(amount).stream())
                .toList());
        return verdict;
    }

    public Stake hold(Account from, Money amount, Memo memo) {
        Screening.Verdict verdict = check(from, amount, memo.at());
        ledger.post(
                PostingKind.REWARD_HELD,
                new Movement().into(AccountKind.ESCROW, from, amount).fundedBy(from),
                memo);
        ledger.noteEscrow(from, amount);
        return stakes.save(new Stake(from, amount, verdict.needsReview(), memo));
    }

    public void pay(Stake stake, Account from, Account to, Actor approver, Supplier<Reviewer> reviewer, Memo memo) {
        Refusal.ifAny(to.obstaclesToReceiving(stake.amount().unit(), Subject.ASSIGNEE));
        stake.pay(approver, to.owner(), reviewer);
        letOut(stake, from, to, PostingKind.REWARD_PAID, memo);
    }

    /** It is the funder's own money, so it goes back even to a suspended account. That account cannot have been closed. */
    public void giveBack(Stake stake, Account from, Memo memo) {
        stake.leave(Stake.Status.RETURNED);
        letOut(stake, from, from, PostingKind.REWARD_RETURNED, memo);
    }

    private void letOut(Stake stake, Account from, Account to, PostingKind kind, Memo memo) {
        ledger.post(
                kind,
                new Movement().outOf(AccountKind.ESCROW, to, stake.amount()).fundedBy(from),
                memo);
        ledger.noteEscrow(from, stake.amount().negated());
    }
}
