package org.crewbook.books.web;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.books.application.BooksAccess;
import org.crewbook.books.application.ChartService;
import org.crewbook.books.application.YearService;
import org.crewbook.books.application.report.ReportPeriod;
import org.crewbook.books.application.report.ReportQueries;
import org.crewbook.books.application.report.Reports;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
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
import org.springframework.web.servlet.ModelAndView;

/** The financial years: their budgets, closing them, and who may audit them. */
@Controller
@RequestMapping("/books")
class YearController {

    private static final String YEARS = "/books/years";

    record BudgetForm(@Nullable Map<String, String> amounts) {}

    record AuditorForm(@Nullable String personId) {}

    private final YearService years;
    private final ChartService charts;
    private final BooksAccess access;
    private final ReportQueries reports;
    private final PeopleDirectory people;

    YearController(
            YearService years, ChartService charts, BooksAccess access, ReportQueries reports, PeopleDirectory people) {
        this.years = years;
        this.charts = charts;
        this.access = access;
        this.reports = reports;
        this.people = people;
    }

    @GetMapping("/years")
    ModelAndView list(Actor actor, AuditorForm form, PageContext context) {
        Form shown = context.form(form);
        ModelAndView page = new ModelAndView("books/years")
                .addObject("years", years.list(actor))
                .addObject("form", shown);
        return !actor.isAdmin()
                ? page
                : page.addObject("auditors", access.auditors(actor))
                        .addObject(
                                "people",
                                context.picker(
                                        "personId",
                                        shown.value("personId"),
                                        List.of(new Choice("", context.wording().text("schedule.choosePerson"))),
                                        people.candidates(),
                                        person -> new Choice(person.id().toString(), person.label())));
    }

    @PostMapping("/years")
    @RequiresRole(Role.ADMIN)
    @Idempotent
    @OnRefusal(show = "list")
    Redirect addAuditor(Actor actor, AuditorForm form) {
        return Redirect.to(YEARS)
                .withNotice(
                        "books.auditor.added",
                        access.allow(actor, new PersonId(Fields.uuid("personId", form.personId())), true)
                                .label());
    }

    @PostMapping("/auditors/{id}/delete")
    @RequiresRole(Role.ADMIN)
    @Idempotent
    @OnRefusal(redirect = YEARS)
    Redirect removeAuditor(Actor actor, @PathVariable UUID id) {
        return Redirect.to(YEARS)
                .withNotice(
                        "books.auditor.removed",
                        access.allow(actor, new PersonId(id), false).label());
    }

    @GetMapping("/years/{year}/budget")
    @RequiresRole(Role.TREASURER)
    ModelAndView budget(Actor actor, @PathVariable int year, PageContext context) {
        YearService.YearView view = years.get(actor, year);
        Map<UUID, Money> previous =
                reports.incomeStatement(actor, new ReportPeriod(view.start(), view.end()), null).lines().stream()
                        .collect(Collectors.toMap(Reports.CategoryLine::accountId, Reports.CategoryLine::previous));
        return new ModelAndView("books/budget")
                .addObject("year", view)
                .addObject("previous", previous)
                .addObject("categories", categories(actor))
                .addObject("form", context.editForm(saved(actor, year, context)));
    }

    @PostMapping("/years/{year}/budget")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "budget")
    Redirect saveBudget(Actor actor, @PathVariable int year, BudgetForm typed, PageContext context) {
        Unit unit = access.toKeep(actor).unit();
        List<YearService.BudgetLine> lines = new ArrayList<>();
        Checks checks = new Checks();
        requireNonNullElse(
                        context.merge(BudgetForm.class, typed, () -> saved(actor, year, context))
                                .amounts(),
                        Map.<String, String>of())
                .forEach((id, text) -> {
                    String field = "amounts[" + id + "]";
                    Fields.given(text)
                            .ifPresent(amount -> checks.run(() -> lines.add(new YearService.BudgetLine(
                                    Fields.uuid(field, id),
                                    context.amounts().read(field, amount, unit).requireNotNegative(field)))));
                });
        checks.refuseIfAny();
        years.setBudget(actor, year, lines);
        return Redirect.to(YEARS).withNotice("books.budget.saved");
    }

    @GetMapping("/years/{year}/close")
    @RequiresRole(Role.TREASURER)
    ModelAndView askToClose(Actor actor, @PathVariable int year, PageContext context) {
        return new ModelAndView("books/close")
                .addObject("year", years.get(actor, year))
                .addObject("unfinished", years.unfinishedIn(actor, year, context.wording()));
    }

    @PostMapping("/years/{year}/close")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = YEARS)
    Redirect close(Actor actor, @PathVariable int year) {
        return Redirect.to(YEARS)
                .withNotice("books.year.wasClosed", years.close(actor, year).label());
    }

    @PostMapping("/years/{year}/reopen")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = YEARS)
    Redirect reopen(Actor actor, @PathVariable int year) {
        return Redirect.to(YEARS)
                .withNotice("books.year.wasReopened", years.reopen(actor, year).label());
    }

    private List<BookAccount> categories(Actor actor) {
        return charts.read(actor).accounts().stream()
                .filter(account -> account.type().isCategory())
                .toList();
    }

    private BudgetForm saved(Actor actor, int year, PageContext context) {
        Map<String, String> amounts = new LinkedHashMap<>();
        categories(actor).forEach(account -> amounts.put(account.id().toString(), ""));
        years.budgetOf(actor, year)
                .forEach(line -> amounts.put(
                        line.accountId().toString(),
                        context.editable(line.amount().amount())));
        return new BudgetForm(amounts);
    }
}
