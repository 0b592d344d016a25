package org.crewbook.ledger;

import java.time.Clock;
import java.util.UUID;
import org.crewbook.ledger.application.AccountPair;
import org.crewbook.ledger.application.MoneyAccess;
import org.crewbook.ledger.application.OwnAccounts;
import org.crewbook.ledger.application.ReviewService;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.escrow.EscrowAgent;
import org.crewbook.ledger.domain.escrow.Stake;
import org.crewbook.ledger.domain.escrow.StakeRepository;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Holds money that another module has promised to someone. That module says when it is earned; this one, who may pay. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class Escrow {

    /**
     * A sum in escrow.
     *
     * @param funder none for the organisation's money
     */
    public record Held(Money amount, @Nullable PersonId funder) {}

    private final Notifier notifier;
    private final StakeRepository stakes;
    private final AccountRepository accounts;
    private final EscrowAgent agent;
    private final OwnAccounts ownAccounts;
    private final Clock clock;
    private final ReviewService reviews;

    Escrow(
            StakeRepository stakes,
            AccountRepository accounts,
            EscrowAgent agent,
            OwnAccounts ownAccounts,
            Clock clock,
            ReviewService reviews,
            Notifier notifier) {
        this.notifier = notifier;
        this.stakes = stakes;
        this.accounts = accounts;
        this.agent = agent;
        this.ownAccounts = ownAccounts;
        this.clock = clock;
        this.reviews = reviews;
    }

    /** Whether it is for this actor to pay out, or take back, what that funder has put in. */
    public static boolean maySettle(Actor actor, @Nullable PersonId funder) {
        return MoneyAccess.covers(actor, funder);
    }

    /** Refuses whatever {@link #hold} would, and moves nothing. */
    @Transactional(propagation = Propagation.MANDATORY, readOnly = true)
    public void check(Actor actor, UUID accountId, Money amount) {
        Account from = accounts.find(accountId).orElseThrow(() -> LedgerRefusals.unknownAccount("fromAccountId"));
        MoneyAccess.require(actor, from.owner());
        agent.check(from, amount, clock.instant());
    }

    public Held heldAs(UUID id) {
        return stakes.lock(id)
                .map(stake -> new Held(stake.amount(), stake.funder()))
                .orElseThrow();
    }

    public UUID hold(Actor actor, UUID accountId, Money amount, String note) {
        Account from = accounts.lock(accountId).orElseThrow(() -> LedgerRefusals.unknownAccount("fromAccountId"));
        MoneyAccess.require(actor, from.owner());
        Stake stake = agent.hold(from, amount, Memo.of(actor, clock.instant(), note));
        notifier.tellOther(
                actor, from.owner(), NotificationKind.MONEY_LEFT, from.name(), "/accounts/" + from.id(), amount);
        return stake.id();
    }

    /** The funder or a treasurer pays it out. Someone with no account in that unit is given one. */
    public void pay(Actor approver, UUID id, PersonId recipient, String note) {
        Stake stake = stakes.lock(id).orElseThrow();
        MoneyAccess.require(approver, stake.funder());
        UUID toId = ownAccounts.findOrOpen(recipient, stake.amount().unit());
        AccountPair both = AccountPair.lock(accounts, stake.accountId(), toId);
        agent.pay(
                stake,
                both.from(),
                both.to(),
                approver,
                () -> reviews.reviewer(approver),
                Memo.of(approver, clock.instant(), note));
        notifier.tellOther(
                approver, recipient, NotificationKind.REWARD_PAID, note, "/accounts/" + toId, stake.amount());
        if (!recipient.equals(stake.funder())) {
            tellFunder(approver, stake, NotificationKind.REWARD_PAID, note);
        }
    }

    /** Calls whoever is to pay it out to the page at the path: its funder, or the treasurers. */
    public void announceEarned(Actor actor, UUID id, String note, String path) {
        stakes.findById(id).filter(Stake::isHeld).ifPresent(stake -> {
            if (stake.waitsForATreasurer()) {
                reviews.call(note, path, actor.id());
            } else if (!actor.is(stake.funder())) {
                notifier.tellOther(null, stake.funder(), NotificationKind.REWARD_WAITING, note, path, stake.amount());
            }
        });
    }

    /** The funder or a treasurer takes it back. */
    public void withdraw(Actor actor, UUID id, String note) {
        Stake stake = stakes.lock(id).orElseThrow();
        MoneyAccess.require(actor, stake.funder());
        giveBack(actor, stake, note);
    }

    /** For when what it was promised for is gone, whoever did that. */
    public void giveBackIfHeld(Actor actor, UUID id, String note) {
        stakes.lock(id).filter(Stake::isHeld).ifPresent(stake -> giveBack(actor, stake, note));
    }

    /** Keeps it so until the transaction ends. */
    public boolean isHeld(UUID id) {
        return stakes.lock(id).filter(Stake::isHeld).isPresent();
    }

    private void giveBack(Actor actor, Stake stake, String note) {
        agent.giveBack(stake, accounts.lock(stake.accountId()).orElseThrow(), Memo.of(actor, clock.instant(), note));
        tellFunder(actor, stake, NotificationKind.REWARD_WITHDRAWN, note);
    }

    private void tellFunder(Actor actor, Stake stake, NotificationKind kind, String note) {
        notifier.tellOther(actor, stake.funder(), kind, note, "/accounts/" + stake.accountId(), stake.amount());
    }
}
