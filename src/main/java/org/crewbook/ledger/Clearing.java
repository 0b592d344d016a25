package org.crewbook.ledger;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.OwnAccounts;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.clearing.ClearingHouse;
import org.crewbook.ledger.domain.clearing.Hold;
import org.crewbook.ledger.domain.clearing.HoldRepository;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Holds money for a market's orders, and settles their trades. Like a purchase, a trade has no fee, limit or review. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class Clearing {

    private static final int AT_A_TIME = 1000;

    /**
     * What one party to a trade gives out of its hold, and gets into an account.
     *
     * @param stillHeld what stays set aside afterwards
     */
    public record Leg(UUID holdId, Money gives, Money stillHeld, UUID toId, Money gets) {}

    private final AccountRepository accounts;
    private final AccountQueries queries;
    private final OwnAccounts ownAccounts;
    private final HoldRepository holds;
    private final ClearingHouse house;
    private final EntityManager session;
    private final Clock clock;

    Clearing(
            AccountRepository accounts,
            AccountQueries queries,
            OwnAccounts ownAccounts,
            HoldRepository holds,
            ClearingHouse house,
            EntityManager session,
            Clock clock) {
        this.accounts = accounts;
        this.queries = queries;
        this.ownAccounts = ownAccounts;
        this.holds = holds;
        this.house = house;
        this.session = session;
        this.clock = clock;
    }

    /** Whose account a field names, which must be in the unit and the actor's to spend from. There is nobody for the organisation's. */
    @Transactional(readOnly = true)
    public Optional<PersonId> ownerOf(Actor actor, String field, UUID accountId, Unit unit) {
        AccountView account = queries.require(actor, field, accountId);
        if (!account.balance().unit().equals(unit)) {
            throw Violation.of("TRANSFER.CURRENCY_MISMATCH")
                    .at(field)
                    .with("account", account.name())
                    .with("currency", account.currency())
                    .with("offered", unit.code())
                    .refusal();
        }
        return Optional.ofNullable(account.named().ownerId());
    }

    /** Refuses what {@link #hold} would for want of money. With no account named, the actor's own is meant. */
    @Transactional(readOnly = true)
    public void requireCanHold(Actor actor, Optional<UUID> accountId, Money amount) {
        Account account = accountId
                .or(() -> ownAccounts.find(actor.id(), amount.unit()))
                .flatMap(accounts::find)
                .orElseGet(() -> ownAccounts.draft(actor.id(), amount.unit()));
        house.requireCanHold(account, amount);
    }

    /** The actor's fullest account in the unit, which is opened if they have none. */
    public UUID ownAccount(Actor actor, Unit unit) {
        return ownAccounts.findOrOpen(actor.id(), unit);
    }

    /** Locks every account that the holds and trades to follow will touch, in one go. */
    public void lock(Collection<UUID> accountIds, Collection<UUID> holdIds) {
        accounts.lockAll(accountIds);
        holds.findAllById(holdIds);
    }

    /** Refuses unless one account can set the amount aside, and the other can take what it is to buy. */
    public void hold(UUID holdId, UUID fromId, Money amount, UUID toId) {
        Account to = locked(toId);
        Refusal.ifAny(to.obstaclesToReceiving(to.unit(), Subject.ACCOUNT));
        holds.save(house.hold(holdId, locked(fromId), amount));
    }

    /** Returns the posting's id. */
    public UUID settle(Actor actor, Leg one, Leg other, String note) {
        return house.swap(legOf(one), legOf(other), new Memo(actor.id(), clock.instant(), Memo.NOTE.shorten(note)))
                .id();
    }

    public void release(List<UUID> holdIds) {
        for (int start = 0; start < holdIds.size(); start += AT_A_TIME) {
            List<Hold> some = holds.findAllById(holdIds.subList(start, Math.min(holdIds.size(), start + AT_A_TIME)));
            accounts.lockAll(some.stream().map(Hold::accountId).collect(Collectors.toSet()));
            some.forEach(hold -> house.release(hold, locked(hold.accountId())));
        }
    }

    private ClearingHouse.Leg legOf(Leg leg) {
        Hold hold = holds.findById(leg.holdId()).orElseThrow();
        return new ClearingHouse.Leg(
                hold, locked(hold.accountId()), leg.gives(), leg.stillHeld(), locked(leg.toId()), leg.gets());
    }

    /** This takes no query for one that is locked already. */
    private Account locked(UUID id) {
        return session.find(Account.class, id);
    }
}
