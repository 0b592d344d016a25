package org.crewbook.ledger.web;

import java.util.List;
import java.util.UUID;
import org.crewbook.ledger.TopUps;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountService;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.credit.CreditService;
import org.crewbook.ledger.application.report.StatementQueries;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.database.TableSort;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.BarChart;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.StepChart;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/accounts")
class AccountController {

    record AccountForm(
            @Nullable String name,
            @Nullable String ownerId,
            @Nullable String currency) {}

    private final AccountService accounts;
    private final AccountQueries queries;
    private final StatementQueries statements;
    private final PeopleDirectory people;
    private final SettingsService settings;
    private final UnitService units;
    private final CreditService credit;
    private final TopUps topUps;

    AccountController(
            AccountService accounts,
            AccountQueries queries,
            StatementQueries statements,
            PeopleDirectory people,
            SettingsService settings,
            UnitService units,
            CreditService credit,
            TopUps topUps) {
        this.accounts = accounts;
        this.queries = queries;
        this.statements = statements;
        this.people = people;
        this.settings = settings;
        this.units = units;
        this.credit = credit;
        this.topUps = topUps;
    }

    @GetMapping
    ModelAndView list(
            Actor actor,
            @RequestParam @Nullable String q,
            @RequestParam @Nullable String sort,
            Paging paging,
            PageContext context) {
        SearchText text = SearchText.of(q);
        return AccountLabels.page("ledger/accounts", context)
                .addObject(
                        "funds", queries.balances(actor, true, text, TableSort.of(sort), new Paging(Paging.MOST, null)))
                .addObject("members", queries.balances(actor, false, text, TableSort.of(sort), paging));
    }

    @GetMapping("/{id}")
    ModelAndView statement(Actor actor, @PathVariable UUID id, Paging paging, PageContext context) {
        AccountView account = queries.get(actor, id);
        return AccountLabels.page("ledger/statement", context)
                .addObject("account", account)
                .addObject("chart", chartOf(account, context.wording()))
                .addObject("offersTopUp", topUps.areOfferedIn(account.balance().unit()))
                .addObject("givesCredit", credit.isGiven())
                .addObject("page", statements.of(actor, id, paging.uncounted()));
    }

    @GetMapping("/new")
    @RequiresRole(Role.TREASURER)
    ModelAndView openingForm(@RequestParam @Nullable String ownerId, PageContext context) {
        Unit usual = settings.current().currency();
        Form form = context.newForm(new AccountForm(null, ownerId, usual.code()), AccountDetails.NAME);
        return new ModelAndView("ledger/new-account")
                .addObject("form", form)
                .addObject(
                        "owners",
                        context.picker(
                                "ownerId",
                                form.value("ownerId"),
                                List.of(new Choice("", context.wording().text("account.organisation"))),
                                people.candidates(),
                                person -> new Choice(person.id().toString(), person.label())))
                .addObject("currencies", units.menu(context.language(), usual));
    }

    @PostMapping("/new")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "openingForm")
    Redirect open(Actor actor, AccountForm form) {

        PersonId owner = PersonId.chosen("ownerId", form.ownerId());
        AccountDetails details =
                AccountDetails.typed(form.name(), () -> units.require("currency", form.currency()), owner);
        AccountView account = accounts.open(actor, details);
        return Redirect.to("/accounts/" + account.id()).withNotice("account.opened", account.name());
    }

    @PostMapping("/{id}/entries/{postingId}/reverse")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = "/accounts/{id}", back = true)
    Redirect reverse(Actor actor, @PathVariable UUID id, @PathVariable UUID postingId, PageContext context) {

        Money reversed = accounts.reverse(actor, id, postingId).amount();
        return Redirect.to(context.back("/accounts/" + id)).withNotice("cash.reversed", reversed.abs());
    }

    private StepChart chartOf(AccountView account, Wording wording) {
        return StepChart.of(
                wording.text("account.chart"),
                statements.dailyBalances(account).stream()
                        .map(day -> new BarChart.Point(
                                wording.shortDate(day.date()),
                                day.balance().amount().doubleValue(),
                                wording.money(day.balance())))
                        .toList());
    }
}
