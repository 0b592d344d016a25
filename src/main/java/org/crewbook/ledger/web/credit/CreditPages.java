package org.crewbook.ledger.web.credit;

import java.util.UUID;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.credit.CreditQueries;
import org.crewbook.ledger.application.credit.CreditService;
import org.crewbook.ledger.application.credit.CreditView;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.pages.Outcome;
import org.crewbook.platform.pages.Visit;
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
class CreditPages {

    private static final String LIST = "/overdrafts";

    record OverdraftForm(@Nullable String amount) {}

    private final CreditService credit;
    private final CreditQueries queries;
    private final AccountQueries accounts;

    CreditPages(CreditService credit, CreditQueries queries, AccountQueries accounts) {
        this.credit = credit;
        this.queries = queries;
        this.accounts = accounts;
    }

    @GetMapping(LIST)
    ModelAndView list(Actor actor, Paging paging, Visit visit) {
        return AccountLabels.page("ledger/overdrafts", visit)
                .addObject("page", queries.list(actor, paging))
                .addObject("given", credit.isGiven());
    }

    @PostMapping(LIST)
    @Needs(Role.ADMIN)
    ModelAndView give(Actor actor, @RequestParam(defaultValue = "false") boolean given, Visit visit) {
        credit.give(actor, given);
        return visit.redirect(visit.done(LIST, "settings.saved"));
    }

    @PostMapping(LIST + "/{id}")
    @Needs(Role.TREASURER)
    ModelAndView decide(
            Actor actor, @PathVariable UUID id, @RequestParam(defaultValue = "false") boolean approved, Visit visit) {
        return visit.press(() -> outcomeOf(credit.decide(actor, id, approved), visit), LIST);
    }

    @GetMapping("/accounts/{id}/overdraft")
    ModelAndView form(Actor actor, @PathVariable UUID id, OverdraftForm form, Visit visit) {
        return AccountLabels.page("ledger/overdraft", visit)
                .addObject("account", accounts.get(actor, id))
                .addObject("given", credit.isGiven())
                .addObject("form", visit.form(form));
    }

    /** More than the present limit is a request; anything else lowers it. */
    @PostMapping("/accounts/{id}/overdraft")
    ModelAndView change(Actor actor, @PathVariable UUID id, OverdraftForm form, Visit visit) {
        AccountView account = accounts.get(actor, id);
        return visit.submit(
                () -> {
                    Money limit = visit.amounts()
                            .read("amount", form.amount(), account.balance().unit());
                    if (limit.exceeds(account.creditLimit())
                            && actor.is(account.named().ownerId())) {
                        return outcomeOf(credit.request(actor, id, limit), visit);
                    }
                    credit.lower(actor, id, limit);
                    return visit.done("/accounts/" + id, "credit.lowered", limit);
                },
                () -> form(actor, id, form, visit));
    }

    private static Outcome outcomeOf(CreditView request, Visit visit) {
        return visit.done(LIST, "credit.now." + request.decision(), request.amount());
    }
}
