package org.crewbook.ledger.application.dues;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.ExpectedPayments;
import org.crewbook.ledger.application.AccountPair;
import org.crewbook.ledger.application.MoneyAccess;
import org.crewbook.ledger.application.OwnAccounts;
import org.crewbook.ledger.application.transfer.TransferEventPublisher;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.dues.ChargeRepository;
import org.crewbook.ledger.domain.dues.DebtCollection;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.crewbook.people.PersonRemoved;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Pays charges from balances, and lets a treasurer waive them. */
@Service
@Transactional
public class ChargeService {

    private record Ends(Optional<Account> from, Account to) {

        AccountPair both() {
            return new AccountPair(from.orElseThrow(), to);
        }
    }

    private final ChargeRepository charges;
    private final AccountRepository accounts;
    private final OwnAccounts ownAccounts;
    private final DebtCollection collection;
    private final TransferEventPublisher events;
    private final ChargeQueries queries;
    private final Reminders reminders;
    private final ExpectedPayments expected;

    ChargeService(
            ChargeRepository charges,
            AccountRepository accounts,
            OwnAccounts ownAccounts,
            DebtCollection collection,
            TransferEventPublisher events,
            ChargeQueries queries,
            Reminders reminders,
            ExpectedPayments expected) {
        this.charges = charges;
        this.accounts = accounts;
        this.ownAccounts = ownAccounts;
        this.collection = collection;
        this.events = events;
        this.queries = queries;
        this.reminders = reminders;
        this.expected = expected;
    }

    /** Does nothing if it was paid meanwhile. */
    public void tryToCollect(UUID id) {
        charges.lock(id).filter(Charge::isOwed).ifPresent(charge -> {
            Ends ends = endsOf(charge);
            Unit unit = charge.amount().unit();
            Money earmarked = ends.from()
                    .map(Account::owner)
                    .map(payer -> expected.earmarkedBy(payer, unit))
                    .orElse(Money.zero(unit));
            collection
                    .tryToCollect(charge, ends.from(), ends.to(), earmarked, reminders.today())
                    .ifPresent(transfer -> events.publishCreated(transfer, ends.both(), null));
        });
    }

    /** For a new charge whose payer should not wait for the job. */
    public void collectOrAsk(UUID id) {
        tryToCollect(id);
        reminders.sendIfDue(id);
    }

    /** The payer or a treasurer does not wait for the next day's attempt. */
    public ChargeView pay(Actor actor, UUID id) {
        Charge charge = charges.lock(id).orElseThrow(Refusal::notFound);
        MoneyAccess.require(actor, charge.person().orElse(null));
        Ends ends = endsOf(charge);
        Transfer transfer = collection.collect(charge, ends.from(), ends.to(), actor.id());
        events.publishCreated(transfer, ends.both(), actor);
        return queries.charge(id);
    }

    public ChargeView waive(Actor actor, UUID id) {
        actor.require(Role.TREASURER);
        Charge charge = charges.lock(id).orElseThrow(Refusal::notFound);
        charge.requireOwed();
        charge.waive();
        reminders.tellWaived(charge, actor);
        accounts.flush();
        return queries.charge(id);
    }

    /** Undoes a waiver, unless the payer or the payee has been deleted since. */
    public ChargeView reinstate(Actor actor, UUID id) {
        actor.require(Role.TREASURER);
        Charge charge = charges.lock(id).orElseThrow(Refusal::notFound);
        if (queries.hasLostAParty(id)) {
            throw Violation.of("CHARGE.PARTY_DELETED").refusal();
        }
        charge.reinstate(reminders.today());
        reminders.sendIfDue(id);
        accounts.flush();
        return queries.charge(id);
    }

    @EventListener
    @Order(2)
    public void waiveChargesOf(PersonRemoved removed) {
        charges.lockOwedByOrTo(removed.id()).forEach(Charge::waive);
    }

    private Ends endsOf(Charge charge) {
        Optional<UUID> fromId = charge.fromId()
                .or(() -> charge.person()
                        .flatMap(
                                payer -> ownAccounts.find(payer, charge.amount().unit())));
        AccountPair both = AccountPair.lock(accounts, fromId.orElse(charge.toId()), charge.toId());
        return new Ends(fromId.map(id -> both.from()), both.to());
    }
}
