package org.crewbook.ledger.web.credit;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.StandingOverdraftService;
import org.crewbook.ledger.application.credit.CreditQueries;
import org.crewbook.ledger.application.credit.CreditService;
import org.crewbook.ledger.application.credit.CreditView;
import org.crewbook.ledger.application.credit.OverdraftLimitService;
import org.crewbook.ledger.application.transfer.RuleService;
import org.crewbook.ledger.domain.AccountStatus;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class OverdraftController {

    private static final String LIST = "/overdrafts";

    record OverdraftForm(@Nullable String amount) {}

    record StandingForm(@Nullable String currency, @Nullable String amount) {}

    private final CreditService credit;
    private final CreditQueries queries;
    private final AccountQueries accounts;
    private final StandingOverdraftService standing;
    private final RuleService rules;
    private final UnitService units;
    private final OverdraftLimitService limits;

    OverdraftController(
            CreditService credit,
            CreditQueries queries,
            AccountQueries accounts,
            StandingOverdraftService standing,
            RuleService rules,
            UnitService units,
            OverdraftLimitService limits) {
        this.credit = credit;
        this.queries = queries;
        this.accounts = accounts;
        this.standing = standing;
        this.rules = rules;
        this.units = units;
        this.limits = limits;
    }

    @GetMapping(LIST)
    ModelAndView list(Actor actor, Paging paging, StandingForm form, PageContext context) {
        return AccountLabels.page("ledger/overdrafts", context)
                .addObject("form", context.form(form))
                .addObject("standing", standing.all())
                .addObject(
                        "units",
                        rules.unitsInUse().stream()
                                .map(code -> new Choice(code, code))
                                .toList())
                .addObject("page", queries.list(actor, paging))
                .addObject("given", credit.isGiven());
    }

    @PostMapping(LIST)
    @RequiresRole(Role.ADMIN)
    Redirect give(Actor actor, @RequestParam(defaultValue = "false") boolean given) {
        credit.give(actor, given);
        return Redirect.to(LIST).withNotice("settings.saved");
    }

    @PostMapping(LIST + "/standing")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "list")
    Redirect setStanding(Actor actor, StandingForm form, PageContext context) {
        Money limit = context.amounts().read("amount", form.amount(), units.require("currency", form.currency()));
        standing.set(actor, limit);
        return Redirect.to(LIST).withNotice("credit.standing.saved", limit);
    }

    @PostMapping(path = "/accounts/{id}/overdraft", params = "do=standing")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "form")
    Redirect followStanding(Actor actor, @PathVariable UUID id, OverdraftForm form) {
        limits.grant(actor, id, Optional.empty());
        return Redirect.to("/accounts/" + id)
                .withNotice("credit.lowered", accounts.get(actor, id).creditLimit());
    }

    @PostMapping(LIST + "/{id}")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = LIST)
    Redirect decide(Actor actor, @PathVariable UUID id, @RequestParam(defaultValue = "false") boolean approved) {

        return outcomeOf(credit.decide(actor, id, approved));
    }

    @GetMapping("/accounts/{id}/overdraft")
    ModelAndView form(Actor actor, @PathVariable UUID id, OverdraftForm form, PageContext context) {
        return AccountLabels.page("ledger/overdraft", context)
                .addObject("account", accounts.get(actor, id))
                .addObject("given", credit.isGiven())
                .addObject("form", context.form(form));
    }

    /** Its owner lowers the limit, or asks for more. A treasurer gives it one of its own. */
    @PostMapping("/accounts/{id}/overdraft")
    @Idempotent
    @OnRefusal(show = "form")
    Redirect change(Actor actor, @PathVariable UUID id, OverdraftForm form, PageContext context) {
        AccountView account = accounts.get(actor, id);
        Money limit = context.amounts()
                .read("amount", form.amount(), account.balance().unit());
        boolean own = actor.is(account.named().ownerId());
        if (!limit.exceeds(account.creditLimit()) && (own || account.status() != AccountStatus.ACTIVE)) {
            limits.lower(actor, id, limit);
        } else if (own && (credit.isGiven() || !actor.managesMoney())) {
            return outcomeOf(credit.request(actor, id, limit));
        } else {
            limits.grant(actor, id, Optional.of(limit));
        }
        return Redirect.to("/accounts/" + id).withNotice("credit.lowered", limit);
    }

    private static Redirect outcomeOf(CreditView request) {
        return Redirect.to(LIST).withNotice("credit.now." + request.decision(), request.amount());
    }
}
