package org.crewbook.ledger.application.dues;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.AccountPair;
import org.crewbook.ledger.application.MoneyAccess;
import org.crewbook.ledger.application.OwnAccounts;
import org.crewbook.ledger.application.transfer.TransferDecided;
import org.crewbook.ledger.application.transfer.TransferEventPublisher;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.dues.Billing;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.dues.ChargeRepository;
import org.crewbook.ledger.domain.dues.Plan;
import org.crewbook.ledger.domain.dues.PlanRepository;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.crewbook.ledger.domain.transfer.TransferStatus;
import org.crewbook.people.PersonRemoved;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Collects charges, reminds people of arrears, and lets a treasurer waive them. */
@Service
@Transactional
public class ChargeService {

    private record Ends(Plan plan, Optional<Account> from, Account to) {

        AccountPair both() {
            return new AccountPair(from.orElseThrow(), to);
        }
    }

    private final ChargeRepository charges;
    private final PlanRepository plans;
    private final AccountRepository accounts;
    private final OwnAccounts ownAccounts;
    private final Billing billing;
    private final TransferEventPublisher events;
    private final DuesQueries queries;
    private final Reminders reminders;

    ChargeService(
            ChargeRepository charges,
            PlanRepository plans,
            AccountRepository accounts,
            OwnAccounts ownAccounts,
            Billing billing,
            TransferEventPublisher events,
            DuesQueries queries,
            Reminders reminders) {
        this.charges = charges;
        this.plans = plans;
        this.accounts = accounts;
        this.ownAccounts = ownAccounts;
        this.billing = billing;
        this.events = events;
        this.queries = queries;
        this.reminders = reminders;
    }

    /** Does nothing if it was paid meanwhile. */
    public void tryToCollect(UUID id) {
        charges.lock(id).filter(Charge::isOwed).ifPresent(charge -> {
            Ends ends = endsOf(charge);
            billing.tryToCollect(charge, ends.plan(), ends.from(), ends.to(), reminders.today())
                    .ifPresent(transfer -> events.publishCreated(transfer, ends.both(), null));
            reminders.sendIfDue(charge, ends.plan());
        });
    }

    /** The payer or a treasurer does not wait for the next day's attempt. */
    public ChargeView pay(Actor actor, UUID id) {
        Charge charge = charges.lock(id).orElseThrow(Refusal::notFound);
        MoneyAccess.require(actor, charge.person().orElse(null));
        Ends ends = endsOf(charge);
        Transfer transfer = billing.collect(charge, ends.plan(), ends.from(), ends.to(), actor.id());
        events.publishCreated(transfer, ends.both(), actor);
        return queries.charge(id);
    }

    public ChargeView waive(Actor actor, UUID id) {
        actor.require(Role.TREASURER);
        Charge charge = charges.lock(id).orElseThrow(Refusal::notFound);
        charge.requireOwed();
        charge.waive();
        reminders.tellWaived(charge, planOf(charge), actor);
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
        oweAgain(charge);
        accounts.flush();
        return queries.charge(id);
    }

    /** The account that a charge would be paid from, opened if the payer has none. */
    public UUID accountToPay(UUID id) {
        Charge charge = charges.lock(id).orElseThrow(Refusal::notFound);
        charge.requireOwed();
        Plan plan = planOf(charge);
        return plan.fromId()
                .orElseGet(() -> ownAccounts.findOrOpen(
                        charge.person().orElseThrow(), plan.amount().unit()));
    }

    @EventListener
    public void settleChargeOf(TransferDecided decided) {
        charges.findByTransferId(decided.id()).ifPresent(charge -> {
            if (decided.status() == TransferStatus.COMPLETED) {
                charge.noteApproved();
                return;
            }
            charge.waive();
            if (decided.charge() == Charge.Afterwards.OWED) {
                oweAgain(charge);
            } else {
                reminders.tellWaived(charge, planOf(charge), decided.treasurer());
            }
        });
    }

    @EventListener
    @Order(2)
    public void waiveChargesOf(PersonRemoved removed) {
        charges.lockOwedByOrTo(removed.id()).forEach(Charge::waive);
    }

    private void oweAgain(Charge charge) {
        charge.reinstate(reminders.today());
        reminders.sendIfDue(charge, planOf(charge));
    }

    private Plan planOf(Charge charge) {
        return plans.findById(charge.planId()).orElseThrow();
    }

    private Ends endsOf(Charge charge) {
        Plan plan = planOf(charge);
        Optional<UUID> fromId = plan.fromId()
                .or(() -> charge.person()
                        .flatMap(payer -> ownAccounts.find(payer, plan.amount().unit())));
        AccountPair both = AccountPair.lock(accounts, fromId.orElse(plan.toId()), plan.toId());
        return new Ends(plan, fromId.map(id -> both.from()), both.to());
    }
}
