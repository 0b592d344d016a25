package org.crewbook.ledger.web.credit;

import java.util.UUID;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.credit.CreditQueries;
import org.crewbook.ledger.application.credit.CreditService;
import org.crewbook.ledger.application.credit.CreditView;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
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

    private final CreditService credit;
    private final CreditQueries queries;
    private final AccountQueries accounts;

    OverdraftController(CreditService credit, CreditQueries queries, AccountQueries accounts) {
        this.credit = credit;
        this.queries = queries;
        this.accounts = accounts;
    }

    @GetMapping(LIST)
    ModelAndView list(Actor actor, Paging paging, PageContext context) {
        return AccountLabels.page("ledger/overdrafts", context)
                .addObject("page", queries.list(actor, paging))
                .addObject("given", credit.isGiven());
    }

    @PostMapping(LIST)
    @RequiresRole(Role.ADMIN)
    Redirect give(Actor actor, @RequestParam(defaultValue = "false") boolean given) {
        credit.give(actor, given);
        return Redirect.to(LIST).withNotice("settings.saved");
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

    /** More than the present limit is a request; anything else lowers it. */
    @PostMapping("/accounts/{id}/overdraft")
    @Idempotent
    @OnRefusal(show = "form")
    Redirect change(Actor actor, @PathVariable UUID id, OverdraftForm form, PageContext context) {
        AccountView account = accounts.get(actor, id);
        Money limit = context.amounts()
                .read("amount", form.amount(), account.balance().unit());
        if (limit.exceeds(account.creditLimit()) && actor.is(account.named().ownerId())) {
            return outcomeOf(credit.request(actor, id, limit));
        }
        credit.lower(actor, id, limit);
        return Redirect.to("/accounts/" + id).withNotice("credit.lowered", limit);
    }

    private static Redirect outcomeOf(CreditView request) {
        return Redirect.to(LIST).withNotice("credit.now." + request.decision(), request.amount());
    }
}
