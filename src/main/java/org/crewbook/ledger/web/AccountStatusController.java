package org.crewbook.ledger.web;

import java.util.UUID;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountService;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.dues.PlanQueries;
import org.crewbook.ledger.domain.AccountStatus;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Suspends, closes and reopens an account. Closing pauses the plans that run on it, so that asks first. */
@Controller
@RequestMapping("/accounts/{id}/status")
@RequiresRole(Role.TREASURER)
class AccountStatusController {

    private final AccountService accounts;
    private final AccountQueries queries;
    private final PlanQueries dues;

    AccountStatusController(AccountService accounts, AccountQueries queries, PlanQueries dues) {
        this.accounts = accounts;
        this.queries = queries;
        this.dues = dues;
    }

    @GetMapping
    ModelAndView confirmClosing(Actor actor, @PathVariable UUID id, PageContext context) {
        return AccountLabels.page("ledger/close-account", context)
                .addObject("account", queries.get(actor, id))
                .addObject("plans", dues.runningOn(actor, id));
    }

    @PostMapping
    @OnRefusal(redirect = "/accounts/{id}")
    Redirect change(
            Actor actor,
            @PathVariable UUID id,
            @RequestParam @Nullable String status,
            @RequestParam @Nullable String confirmed,
            PageContext context) {
        AccountStatus wanted = Fields.choice("status", status, AccountStatus.class);
        if (wanted == AccountStatus.CLOSED
                && confirmed == null
                && !dues.runningOn(actor, id).isEmpty()) {
            return Redirect.to("/accounts/" + id + "/status");
        }
        return context.once(() -> changeStatus(actor, id, wanted));
    }

    private Redirect changeStatus(Actor actor, UUID id, AccountStatus wanted) {
        int paused = wanted == AccountStatus.CLOSED ? dues.runningOn(actor, id).size() : 0;
        AccountView account = accounts.changeStatus(actor, id, wanted);
        Redirect changed = Redirect.to("/accounts/" + id).withNotice("account.now." + account.status(), account.name());
        return paused == 0 ? changed : changed.withNotice("account.plansPaused", paused);
    }
}
