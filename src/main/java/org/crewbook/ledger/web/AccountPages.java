package org.crewbook.ledger.web;

import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.TopUps;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountService;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.credit.CreditService;
import org.crewbook.ledger.application.report.Statements;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.once.Idempotent;
import org.crewbook.platform.pages.BarChart;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.StepChart;
import org.crewbook.platform.pages.Visit;
import org.crewbook.platform.settings.Settings;
import org.crewbook.platform.settings.Units;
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
class AccountPages {

    record AccountForm(
            @Nullable String name,
            @Nullable String ownerId,
            @Nullable String currency) {}

    private final AccountService accounts;
    private final AccountQueries queries;
    private final Statements statements;
    private final PeopleDirectory people;
    private final Settings settings;
    private final Units units;
    private final CreditService credit;
    private final TopUps topUps;

    AccountPages(
            AccountService accounts,
            AccountQueries queries,
            Statements statements,
            PeopleDirectory people,
            Settings settings,
            Units units,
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
    ModelAndView list(Actor actor, Paging paging, Visit visit) {
        return AccountLabels.page("ledger/accounts", visit).addObject("page", queries.list(actor, paging));
    }

    @GetMapping("/{id}")
    ModelAndView statement(Actor actor, @PathVariable UUID id, Paging paging, Visit visit) {
        AccountView account = queries.get(actor, id);
        return AccountLabels.page("ledger/statement", visit)
                .addObject("account", account)
                .addObject("chart", chartOf(account, visit.wording()))
                .addObject("offersTopUp", topUps.areOfferedIn(account.balance().unit()))
                .addObject("givesCredit", credit.isGiven())
                .addObject("page", statements.of(actor, id, paging.uncounted()));
    }

    @GetMapping("/new")
    @Needs(Role.TREASURER)
    ModelAndView openingForm(@RequestParam @Nullable String ownerId, Visit visit) {
        Unit usual = settings.current().currency();
        Stream<Choice> owners =
                people.everyone().stream().map(person -> new Choice(person.id().toString(), person.label()));
        return new ModelAndView("ledger/new-account")
                .addObject("form", visit.newForm(new AccountForm(null, ownerId, usual.code()), AccountDetails.NAME))
                .addObject(
                        "owners", Choice.menu(visit.wording().text("account.organisation"), owners, visit.language()))
                .addObject("currencies", units.menu(visit.language(), usual));
    }

    @PostMapping("/new")
    @Needs(Role.TREASURER)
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
    @Needs(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = "/accounts/{id}")
    Redirect reverse(Actor actor, @PathVariable UUID id, @PathVariable UUID postingId) {

        Money reversed = accounts.reverse(actor, id, postingId).amount();
        return Redirect.to("/accounts/" + id).withNotice("cash.reversed", reversed.abs());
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
