package org.crewbook.ledger.web.report;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.report.BalanceQueries;
import org.crewbook.ledger.application.report.EntryView;
import org.crewbook.ledger.application.report.StatementQueries;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.operator.IntegrityCheckService;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Reports")
class ReportApiController {

    record PeriodStatement(
            LocalDate start,
            LocalDate end,
            Money opening,
            Money closing,
            List<EntryView> items,
            @Nullable String next,
            long total) {}

    private final BalanceQueries balances;
    private final StatementQueries statements;
    private final AccountQueries accounts;
    private final Exports exports;
    private final IntegrityCheckService integrity;
    private final SettingsService settings;
    private final Wordings wordings;

    ReportApiController(
            BalanceQueries balances,
            StatementQueries statements,
            AccountQueries accounts,
            Exports exports,
            IntegrityCheckService integrity,
            SettingsService settings,
            Wordings wordings) {
        this.balances = balances;
        this.statements = statements;
        this.accounts = accounts;
        this.exports = exports;
        this.integrity = integrity;
        this.settings = settings;
        this.wordings = wordings;
    }

    @GetMapping("/reports/balances")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "List every balance that is not zero at the end of a day, the ledger's own included")
    Page<BalanceQueries.Line> listBalances(
            Actor actor,
            @RequestParam @Parameter(description = "Today, unless given") @Nullable String date,
            Paging paging) {
        return Page.of(balances.on(actor, Fields.optionalDate("date", date).orElseGet(settings::today)), paging);
    }

    @GetMapping("/accounts/{id}/statement")
    @Operation(summary = "Read a statement between two dates, oldest first; this month unless they are given")
    PeriodStatement readStatement(
            Actor actor,
            @PathVariable UUID id,
            @RequestParam @Nullable String start,
            @RequestParam @Nullable String end,
            Paging paging) {
        StatementQueries.Period period = statements.period(actor, id, start, end);
        Page<EntryView> page = statements.linesOf(period, paging);
        return new PeriodStatement(
                period.from(),
                period.to(),
                period.opening(),
                period.closing(),
                page.items(),
                page.next(),
                page.total());
    }

    @GetMapping(
            path = {"/accounts/{id}/statement.csv", "/accounts/{id}/statement.xlsx"},
            produces = MediaType.ALL_VALUE)
    @Operation(summary = "Download a statement between two dates as a sheet")
    void downloadStatement(
            Actor actor,
            @PathVariable UUID id,
            @RequestParam @Nullable String start,
            @RequestParam @Nullable String end,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        exports.statement(
                statements.period(actor, id, start, end),
                request.getRequestURI().endsWith(".xlsx") ? ".xlsx" : ".csv",
                wordings.of(request),
                response);
    }

    @GetMapping("/accounts/{id}/daily-balances")
    @Operation(summary = "List an account's balance at the end of each of the last 90 days")
    Page<StatementQueries.Day> listDailyBalances(Actor actor, @PathVariable UUID id, Paging paging) {
        return Page.of(statements.dailyBalances(accounts.get(actor, id)), paging);
    }

    @GetMapping(path = "/exports/journal", produces = MediaType.ALL_VALUE)
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Download the books as an hledger journal")
    void downloadJournal(Actor actor, HttpServletResponse response) throws IOException {
        exports.journal(actor, response);
    }

    @GetMapping("/check")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Recompute the books and the task limit, and list what does not hold")
    IntegrityCheckService.Findings check(Actor actor, Locale language) {
        return integrity.findings(actor, language);
    }
}
