package org.crewbook.books.web.report;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.books.application.BooksAccess;
import org.crewbook.books.application.YearService;
import org.crewbook.books.application.report.AccountLedgerQueries;
import org.crewbook.books.application.report.JournalQueries;
import org.crewbook.books.application.report.ReportPeriod;
import org.crewbook.books.application.report.ReportQueries;
import org.crewbook.books.application.report.Reports;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;

/** The books' first page, their reports, and the downloads of those. The services say who may read them. */
@Controller
class BookReportController {

    private static final int LATEST = 10;

    private final ReportQueries reports;
    private final JournalQueries journal;
    private final AccountLedgerQueries ledgers;
    private final YearService years;
    private final BooksAccess access;
    private final BookExports exports;

    BookReportController(
            ReportQueries reports,
            JournalQueries journal,
            AccountLedgerQueries ledgers,
            YearService years,
            BooksAccess access,
            BookExports exports) {
        this.reports = reports;
        this.journal = journal;
        this.ledgers = ledgers;
        this.years = years;
        this.access = access;
        this.exports = exports;
    }

    @GetMapping("/books")
    ModelAndView overview(Actor actor, PageContext context) {
        if (access.findFor(actor).isEmpty()) {
            return new ModelAndView("books/not-open");
        }
        ReportPeriod year = reports.period(actor, null, null);
        return new ModelAndView("books/overview")
                .addObject("places", reports.places(actor, year.to()))
                .addObject("statement", reports.incomeStatement(actor, year, null))
                .addObject("unfinished", years.unbookedIn(actor, year.from().getYear(), context.wording()))
                .addObject(
                        "page", journal.list(actor, JournalQueries.Filter.ALL, new Paging(LATEST, null).uncounted()));
    }

    @GetMapping("/books/journal")
    ModelAndView journal(Actor actor, ReportRequest asked, Paging paging) {
        return new ModelAndView("books/journal")
                .addObject("page", journal.list(actor, asked.filter(), paging.uncounted()))
                .addObject("asked", asked)
                .addObject("activities", reports.activities(actor));
    }

    @GetMapping("/books/reports/income-statement")
    ModelAndView incomeStatement(Actor actor, ReportRequest asked) {
        Reports.IncomeStatement statement =
                reports.incomeStatement(actor, reports.period(actor, asked.from(), asked.to()), asked.activity());
        return withStatement(new ModelAndView("books/income-statement"), statement)
                .addObject("activities", reports.activities(actor));
    }

    @GetMapping("/books/reports/balance-sheet")
    ModelAndView balanceSheet(Actor actor, ReportRequest asked) {
        access.toRead(actor);
        return new ModelAndView("books/balance-sheet")
                .addObject("sheet", reports.balanceSheet(actor, reports.day(asked.on())));
    }

    @GetMapping("/books/reports/trial-balance")
    ModelAndView trialBalance(Actor actor, ReportRequest asked) {
        return new ModelAndView("books/trial-balance")
                .addObject("trial", reports.trialBalance(actor, reports.period(actor, asked.from(), asked.to())));
    }

    @GetMapping("/books/accounts/{id}")
    ModelAndView ledger(Actor actor, @PathVariable UUID id, ReportRequest asked, Paging paging) {
        return new ModelAndView("books/ledger")
                .addObject(
                        "ledger",
                        ledgers.of(
                                actor,
                                id,
                                reports.period(actor, asked.from(), asked.to()),
                                asked.activity(),
                                new Paging(Paging.MOST / 2, paging.after())));
    }

    @GetMapping("/books/years/{year}")
    ModelAndView annualReport(Actor actor, @PathVariable int year) {
        YearService.YearView view = years.get(actor, year);
        ReportPeriod period = new ReportPeriod(view.start(), view.end());
        return withStatement(new ModelAndView("books/annual-report"), reports.incomeStatement(actor, period, null))
                .addObject("year", view)
                .addObject("sheet", reports.balanceSheet(actor, view.end()))
                .addObject("trial", reports.trialBalance(actor, period))
                .addObject(
                        "byActivity",
                        reports.activities(actor).stream()
                                .map(activity -> reports.incomeStatement(actor, period, activity))
                                .filter(one -> !one.income().isZero()
                                        || !one.expenses().isZero())
                                .toList());
    }

    @GetMapping(BookExports.SHEET)
    void sheet(
            Actor actor,
            @PathVariable String name,
            ReportRequest asked,
            PageContext context,
            HttpServletResponse response)
            throws IOException {
        exports.sheet(actor, name, asked, context.wording(), response);
    }

    @GetMapping("/exports/books.journal")
    void hledger(Actor actor, HttpServletResponse response) throws IOException {
        exports.hledger(actor, response);
    }

    @GetMapping("/exports/books.zip")
    void archive(Actor actor, ReportRequest asked, PageContext context, HttpServletResponse response)
            throws IOException {
        exports.archive(actor, asked, context.wording(), response);
    }

    /** Each category's bar is drawn against the largest amount or budget. */
    private static ModelAndView withStatement(ModelAndView page, Reports.IncomeStatement statement) {
        return page.addObject("statement", statement)
                .addObject(
                        "largest",
                        statement.lines().stream()
                                .flatMap(line -> Stream.of(line.amount(), line.budget()))
                                .map(Money::amount)
                                .max(Comparator.naturalOrder())
                                .filter(most -> most.signum() > 0)
                                .orElse(BigDecimal.ONE)
                                .toPlainString());
    }
}
