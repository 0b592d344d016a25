package org.crewbook.ledger.web;

import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountService;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.Statements;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.ledger.domain.AccountStatus;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Visit;
import org.crewbook.platform.settings.Settings;
import org.crewbook.platform.settings.SettingsMenus;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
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

    AccountPages(
            AccountService accounts,
            AccountQueries queries,
            Statements statements,
            PeopleDirectory people,
            Settings settings) {
        this.accounts = accounts;
        this.queries = queries;
        this.statements = statements;
        this.people = people;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView list(Actor actor, Paging paging, Visit visit) {
        return new ModelAndView("ledger/accounts")
                .addObject("page", queries.list(actor, paging))
                .addObject("labels", new AccountLabels(visit.wording()));
    }

    @GetMapping("/{id}")
    ModelAndView statement(Actor actor, @PathVariable UUID id, Paging paging, Visit visit) {
        return new ModelAndView("ledger/statement")
                .addObject("account", queries.get(actor, id))
                .addObject("page", statements.of(actor, id, paging))
                .addObject("labels", new AccountLabels(visit.wording()));
    }

    @GetMapping("/new")
    @Needs(Role.TREASURER)
    ModelAndView openingForm(@RequestParam @Nullable String ownerId, Visit visit) {
        return openingPage(
                new AccountForm(null, ownerId, settings.current().currency().code()), visit);
    }

    @PostMapping("/new")
    @Needs(Role.TREASURER)
    ModelAndView open(Actor actor, AccountForm form, Visit visit) {
        return visit.submit(
                () -> {
                    AccountView account = accounts.open(
                            actor,
                            AccountDetails.typed(
                                    form.name(), form.currency(), PersonId.chosen("ownerId", form.ownerId())));
                    return visit.done("/accounts/" + account.id(), "account.opened", account.name());
                },
                () -> openingPage(form, visit));
    }

    @PostMapping("/{id}/status")
    @Needs(Role.TREASURER)
    ModelAndView changeStatus(Actor actor, @PathVariable UUID id, @RequestParam @Nullable String status, Visit visit) {
        return visit.press(
                () -> {
                    AccountView account =
                            accounts.changeStatus(actor, id, Fields.choice("status", status, AccountStatus.class));
                    return visit.done("/accounts/" + id, "account.now." + account.status(), account.name());
                },
                "/accounts/" + id);
    }

    private ModelAndView openingPage(AccountForm form, Visit visit) {
        Stream<Choice> owners =
                people.everyone().stream().map(person -> new Choice(person.id().toString(), person.name()));
        return new ModelAndView("ledger/new-account")
                .addObject("form", visit.form(form, AccountDetails.NAME))
                .addObject(
                        "owners", Choice.menu(visit.wording().text("account.organisation"), owners, visit.language()))
                .addObject(
                        "currencies",
                        SettingsMenus.currencies(
                                visit.language(), settings.current().currency()));
    }
}
