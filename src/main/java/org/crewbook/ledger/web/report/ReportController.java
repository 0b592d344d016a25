package org.crewbook.ledger.web.report;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountService;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.report.BalanceQueries;
import org.crewbook.ledger.application.report.StatementQueries;
import org.crewbook.ledger.domain.AccountKind;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.operator.IntegrityCheckService;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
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
class ReportController {

    /** Enough for a year of any account that someone would print. */
    private static final int LINES_TO_PRINT = 5000;

    record Dates(@Nullable String start, @Nullable String end) {}

    record FeeForm(@Nullable String accountId) {}

    private final BalanceQueries balances;
    private final StatementQueries statements;
    private final AccountService accountService;
    private final AccountQueries accounts;
    private final Exports exports;
    private final IntegrityCheckService integrity;
    private final SettingsService settings;

    ReportController(
            BalanceQueries balances,
            StatementQueries statements,
            AccountService accountService,
            AccountQueries accounts,
            Exports exports,
            IntegrityCheckService integrity,
            SettingsService settings) {
        this.balances = balances;
        this.statements = statements;
        this.accountService = accountService;
        this.accounts = accounts;
        this.exports = exports;
        this.integrity = integrity;
        this.settings = settings;
    }

    @GetMapping("/reports")
    @RequiresRole(Role.TREASURER)
    ModelAndView balances(Actor actor, @RequestParam @Nullable String date, FeeForm form, PageContext context) {
        LocalDate day = Fields.optionalDate("date", date).orElseGet(settings::today);
        List<BalanceQueries.Line> lines = balances.on(actor, day);
        Set<String> withFees = lines.stream()
                .filter(line ->
                        line.kind() == AccountKind.FEES && line.balance().isPositive())
                .map(line -> line.account().currency())
                .collect(Collectors.toSet());
        List<AccountView> collectors = accounts.funds(actor).stream()
                .filter(account -> withFees.contains(account.currency()))
                .toList();
        return AccountLabels.page("ledger/reports", context)
                .addObject("date", day)
                .addObject(
                        "units",
                        lines.stream()
                                .collect(Collectors.groupingBy(
                                        line -> line.account().currency(), TreeMap::new, Collectors.toList())))
                .addObject(
                        "collectors",
                        collectors.isEmpty() ? null : new AccountLabels(context.wording()).sourceMenu(collectors))
                .addObject("form", context.form(form));
    }

    @PostMapping("/reports")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "balances")
    Redirect collectFees(Actor actor, FeeForm form) {

        Money fees = accountService
                .collectFees(actor, Fields.uuid("accountId", form.accountId()))
                .amount();
        return Redirect.to("/reports").withNotice("report.feesCollected", fees);
    }

    @GetMapping("/accounts/{id}/statement")
    @OnRefusal(show = "statementForm")
    ModelAndView statement(Actor actor, @PathVariable UUID id, Dates dates, Paging paging, PageContext context) {
        ModelAndView page = periodPage(actor, id, context);
        StatementQueries.Period period = statements.period(actor, id, dates.start(), dates.end());
        return page.addObject("period", period)
                .addObject("page", statements.linesOf(period, new Paging(LINES_TO_PRINT, paging.after())))
                .addObject(
                        "form",
                        context.form(
                                new Dates(period.from().toString(), period.to().toString())));
    }

    ModelAndView statementForm(Actor actor, @PathVariable UUID id, Dates dates, PageContext context) {
        return periodPage(actor, id, context).addObject("form", context.form(dates));
    }

    @GetMapping(path = "/accounts/{id}/statement", params = "csv")
    void statementAsCsv(
            Actor actor, @PathVariable UUID id, Dates dates, PageContext context, HttpServletResponse response)
            throws IOException {
        exports.statement(
                statements.period(actor, id, dates.start(), dates.end()), ".csv", context.wording(), response);
    }

    @GetMapping(path = "/accounts/{id}/statement", params = "xlsx")
    void statementAsWorkbook(
            Actor actor, @PathVariable UUID id, Dates dates, PageContext context, HttpServletResponse response)
            throws IOException {
        exports.statement(
                statements.period(actor, id, dates.start(), dates.end()), ".xlsx", context.wording(), response);
    }

    @GetMapping("/exports/journal")
    @RequiresRole(Role.TREASURER)
    void journal(Actor actor, HttpServletResponse response) throws IOException {
        exports.journal(actor, response);
    }

    @GetMapping("/check")
    @RequiresRole(Role.TREASURER)
    ModelAndView check(Actor actor, PageContext context) {
        return new ModelAndView("ledger/check", "findings", integrity.findings(actor, context.language()));
    }

    private ModelAndView periodPage(Actor actor, UUID id, PageContext context) {
        return AccountLabels.page("ledger/period", context).addObject("account", accounts.get(actor, id));
    }
}
