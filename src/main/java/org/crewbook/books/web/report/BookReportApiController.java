package org.crewbook.books.web.report;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.UUID;
import org.crewbook.books.application.report.AccountLedgerQueries;
import org.crewbook.books.application.report.ReportQueries;
import org.crewbook.books.application.report.Reports;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Books")
class BookReportApiController {

    private final ReportQueries reports;
    private final AccountLedgerQueries ledgers;
    private final BookExports exports;
    private final Wordings wordings;

    BookReportApiController(
            ReportQueries reports, AccountLedgerQueries ledgers, BookExports exports, Wordings wordings) {
        this.reports = reports;
        this.ledgers = ledgers;
        this.exports = exports;
        this.wordings = wordings;
    }

    @GetMapping("/books/reports/income-statement")
    @Operation(summary = "Read income and spending by category, for this financial year unless a period is given")
    Reports.IncomeStatement readIncomeStatement(
            Actor actor,
            @RequestParam @Nullable String from,
            @RequestParam @Nullable String to,
            @RequestParam @Nullable String activity) {
        return reports.incomeStatement(actor, reports.period(actor, from, to), activity);
    }

    @GetMapping("/books/reports/balance-sheet")
    @Operation(summary = "Read the balance sheet at the end of a day, today unless given")
    Reports.BalanceSheet readBalanceSheet(Actor actor, @RequestParam @Nullable String on) {
        return reports.balanceSheet(actor, reports.day(on));
    }

    @GetMapping("/books/reports/trial-balance")
    @Operation(summary = "Read every account's debits and credits in a period")
    Reports.TrialBalance readTrialBalance(
            Actor actor, @RequestParam @Nullable String from, @RequestParam @Nullable String to) {
        return reports.trialBalance(actor, reports.period(actor, from, to));
    }

    @GetMapping("/books/accounts/{id}/ledger")
    @Operation(summary = "Read an account's lines in a period, oldest first, with its running balance")
    AccountLedgerQueries.AccountLedger readAccountLedger(
            Actor actor,
            @PathVariable UUID id,
            @RequestParam @Nullable String from,
            @RequestParam @Nullable String to,
            @RequestParam @Nullable String activity,
            Paging paging) {
        return ledgers.of(actor, id, reports.period(actor, from, to), activity, paging);
    }

    @GetMapping(path = BookExports.SHEET, produces = MediaType.ALL_VALUE)
    @Operation(
            summary =
                    "Download income-statement, balance-sheet, trial-balance, ledger, journal or chart, with .csv or .xlsx after its name")
    void downloadBookReport(
            Actor actor,
            @PathVariable String name,
            @ParameterObject ReportRequest asked,
            Locale language,
            HttpServletResponse response)
            throws IOException {
        exports.sheet(actor, name, asked, wordings.in(language), response);
    }

    @GetMapping(path = "/exports/books.journal", produces = MediaType.ALL_VALUE)
    @Operation(summary = "Download the books as an hledger journal")
    void downloadBooksJournal(Actor actor, HttpServletResponse response) throws IOException {
        exports.hledger(actor, response);
    }

    @GetMapping(path = "/exports/books.zip", produces = MediaType.ALL_VALUE)
    @Operation(summary = "Download the journal with all its receipts, for an audit")
    void downloadBooksArchive(
            Actor actor, @ParameterObject ReportRequest asked, Locale language, HttpServletResponse response)
            throws IOException {
        exports.archive(actor, asked, wordings.in(language), response);
    }
}
