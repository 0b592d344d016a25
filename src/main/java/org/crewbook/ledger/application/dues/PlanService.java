package org.crewbook.ledger.application.dues;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.AccountPair;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.MoneyAccess;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.dues.Billing;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.dues.Plan;
import org.crewbook.ledger.domain.dues.PlanRepository;
import org.crewbook.ledger.domain.dues.PlanStatus;
import org.crewbook.ledger.domain.dues.PlanTerms;
import org.crewbook.people.GroupRemoved;
import org.crewbook.people.PersonRemoved;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A treasurer sets up dues; anyone sets up a standing order from an account of their own. */
@Service
@Transactional
public class PlanService {

    /** Changes to a plan, made to the version that the editor saw. */
    public record Edit(
            long version,
            Change<String> name,
            Optional<Money> amount,
            Optional<PlanStatus> status,
            Change<Integer> daysToPay) {}

    private final PlanRepository plans;
    private final AccountRepository accounts;
    private final Billing billing;
    private final ChargeService collection;
    private final PlanQueries queries;
    private final Payers payers;
    private final SettingsService settings;
    private final AccountQueries accountQueries;

    PlanService(
            PlanRepository plans,
            AccountRepository accounts,
            Billing billing,
            ChargeService collection,
            PlanQueries queries,
            Payers payers,
            SettingsService settings,
            AccountQueries accountQueries) {
        this.plans = plans;
        this.accounts = accounts;
        this.billing = billing;
        this.collection = collection;
        this.queries = queries;
        this.payers = payers;
        this.settings = settings;
        this.accountQueries = accountQueries;
    }

    /** A period that begins today is charged at once. One payer also pays at once; all members, within a minute. */
    public PlanView create(Actor actor, PlanTerms terms, Optional<UUID> fromId, UUID toId) {
        AccountPair both = lockEnds(fromId, toId);
        Optional<Account> from = fromId.map(id -> both.from());
        MoneyAccess.require(actor, from.map(Account::owner).orElse(null));
        Plan plan = plans.save(new Plan(terms, from, both.to(), actor.id(), settings.today()));
        List<Charge> charged = chargeDue(plan);
        if (from.isPresent()) {
            charged.forEach(charge -> collection.collectOrAsk(charge.id()));
        }
        return view(actor, plan);
    }

    public PlanView createForGroup(Actor actor, PlanTerms terms, UUID groupId, UUID toId) {
        actor.require(Role.TREASURER);
        Plan plan = plans.save(Plan.forGroup(
                payers.hold(groupId), terms, lockEnds(Optional.empty(), toId).to(), actor.id(), settings.today()));
        chargeDue(plan);
        return view(actor, plan);
    }

    public PlanView change(Actor actor, UUID id, Edit edit) {
        Plan plan = plans.lock(id).orElseThrow(Refusal::notFound);
        if (!queries.plan(actor, id).mayBeManagedBy(actor)) {
            throw Refusal.forbidden();
        }
        Refusal.ifStale(edit.version(), plan.version());
        // A period that has already begun is charged on the terms that it began with.
        chargeDue(plan);
        plan.rename(edit.name().appliedTo(plan.name()));
        if (edit.daysToPay().given()) {
            plan.allowDaysToPay(edit.daysToPay().value());
        }
        edit.amount().ifPresent(price -> billing.reprice(plan, price, settings.today()));
        edit.status().ifPresent(status -> plan.changeStatus(status, settings.today()));
        return view(actor, plan);
    }

    public void chargeDue(UUID id) {
        plans.lock(id).ifPresent(this::chargeDue);
    }

    /** Plans on the accounts of someone who leaves end with them. */
    @EventListener
    @Order(1)
    public void cancelPlansOf(PersonRemoved removed) {
        plans.lockAllOnAccountsOf(removed.id())
                .forEach(plan -> plan.changeStatus(PlanStatus.CANCELLED, settings.today()));
    }

    @EventListener
    public void keepGroupOfRunningPlan(GroupRemoved removed) {
        Refusal.ifAny(plans.runningFor(removed.id()).stream()
                .map(plan -> Violation.of("GROUP.HAS_PLAN").with("plan", plan))
                .toList());
    }

    private AccountPair lockEnds(Optional<UUID> fromId, UUID toId) {
        try {
            return AccountPair.lock(accounts, fromId.orElse(toId), toId);
        } catch (Refusal unknown) {
            throw fromId.isPresent() ? unknown : unknown.renaming("fromId", "toId");
        }
    }

    private List<Charge> chargeDue(Plan plan) {
        return billing.chargeDue(plan, period -> payers.of(plan, period, this::ownerOf), settings.today());
    }

    private Optional<PersonId> ownerOf(UUID account) {
        return Optional.ofNullable(accountQueries.payee("toId", account).ownerId());
    }

    private PlanView view(Actor reader, Plan plan) {
        accounts.flush();
        return queries.plan(reader, plan.id());
    }
}
