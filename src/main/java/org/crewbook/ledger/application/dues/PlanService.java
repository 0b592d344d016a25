package org.crewbook.ledger.application.dues;

import java.time.LocalDate;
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
import org.crewbook.ledger.domain.dues.Payer;
import org.crewbook.ledger.domain.dues.Plan;
import org.crewbook.ledger.domain.dues.PlanRepository;
import org.crewbook.ledger.domain.dues.PlanStatus;
import org.crewbook.ledger.domain.dues.PlanTerms;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonRemoved;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A treasurer sets up dues; anyone sets up a standing order from an account of their own. */
@Service
@Transactional
public class PlanService {

    /** Changes to a plan, made to the version that the editor saw. */
    public record Edit(long version, Change<String> name, Optional<Money> amount, Optional<PlanStatus> status) {}

    private final PlanRepository plans;
    private final AccountRepository accounts;
    private final Billing billing;
    private final ChargeService collection;
    private final DuesQueries queries;
    private final PeopleDirectory people;
    private final SettingsService settings;
    private final AccountQueries accountQueries;

    PlanService(
            PlanRepository plans,
            AccountRepository accounts,
            Billing billing,
            ChargeService collection,
            DuesQueries queries,
            PeopleDirectory people,
            SettingsService settings,
            AccountQueries accountQueries) {
        this.plans = plans;
        this.accounts = accounts;
        this.billing = billing;
        this.collection = collection;
        this.queries = queries;
        this.people = people;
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
            charged.forEach(charge -> collection.tryToCollect(charge.id()));
        }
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

    private AccountPair lockEnds(Optional<UUID> fromId, UUID toId) {
        try {
            return AccountPair.lock(accounts, fromId.orElse(toId), toId);
        } catch (Refusal unknown) {
            throw fromId.isPresent() ? unknown : unknown.renaming("fromId", "toId");
        }
    }

    private List<Charge> chargeDue(Plan plan) {
        return billing.chargeDue(plan, period -> payersOf(plan, period), settings.today());
    }

    private List<Payer> payersOf(Plan plan, LocalDate period) {
        return plan.fromId().map(id -> List.of(new Payer(id, ownerOf(id)))).orElseGet(() -> {
            PersonId payee = ownerOf(plan.toId());
            return people.membersSince(settings.startOf(period.plusDays(1))).stream()
                    .filter(member -> !member.equals(payee))
                    .map(Payer::of)
                    .toList();
        });
    }

    private @Nullable PersonId ownerOf(UUID account) {
        return accountQueries.payee("toId", account).ownerId();
    }

    private PlanView view(Actor reader, Plan plan) {
        accounts.flush();
        return queries.plan(reader, plan.id());
    }
}
