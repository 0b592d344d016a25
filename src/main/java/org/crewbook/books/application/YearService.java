package org.crewbook.books.application;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.BooksRepository;
import org.crewbook.books.domain.Chart;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.books.domain.FinancialYears;
import org.crewbook.ledger.LedgerFigures;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.overview.PendingDecisions;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Each financial year's budget, and closing it. */
@Service
@Transactional
public class YearService {

    /** A financial year. */
    @Schema(name = "FinancialYear")
    public record YearView(int year, String label, LocalDate start, LocalDate end, boolean closed, boolean begun) {}

    /** What is planned for a category, positive on its natural side. */
    public record BudgetLine(UUID accountId, Money amount) {}

    private final BooksAccess access;
    private final BooksRepository books;
    private final ChartRepository charts;
    private final DayTotals totals;
    private final LedgerFigures ledger;
    private final SettingsService settings;
    private final AuditLog audit;
    private final JdbcClient jdbc;

    YearService(
            BooksAccess access,
            BooksRepository books,
            ChartRepository charts,
            DayTotals totals,
            LedgerFigures ledger,
            SettingsService settings,
            AuditLog audit,
            JdbcClient jdbc) {
        this.access = access;
        this.books = books;
        this.charts = charts;
        this.totals = totals;
        this.ledger = ledger;
        this.settings = settings;
        this.audit = audit;
        this.jdbc = jdbc;
    }

    /** The latest first. */
    @Transactional(readOnly = true)
    public List<YearView> list(Actor reader) {
        FinancialYears years = access.toRead(reader).years();
        LocalDate today = settings.today();
        return years.until(today).stream()
                .sorted(Comparator.reverseOrder())
                .map(year -> new YearView(
                        year,
                        years.labelOf(year),
                        years.startOf(year),
                        years.endOf(year),
                        years.closed().contains(year),
                        !years.startOf(year).isAfter(today)))
                .toList();
    }

    @Transactional(readOnly = true)
    public YearView get(Actor reader, int year) {
        return list(reader).stream()
                .filter(one -> one.year() == year)
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    @Transactional(readOnly = true)
    public List<BudgetLine> budgetOf(Actor reader, int year) {
        Books open = access.toRead(reader);
        return jdbc.sql(
                        "SELECT b.account_id, b.amount FROM budget_line b JOIN book_account a ON a.id = b.account_id WHERE b.starts_in = ? ORDER BY a.code")
                .param(get(reader, year).year())
                .query((row, number) -> new BudgetLine(
                        Columns.uuid(row, "account_id"), new Money(row.getBigDecimal("amount"), open.unit())))
                .list();
    }

    /** It replaces the year's whole budget. */
    public List<BudgetLine> setBudget(Actor actor, int year, List<BudgetLine> lines) {
        Books open = lock(actor, year);
        open.years().requireOpen(year, "year");
        Chart chart = charts.read();
        Set<UUID> seen = new HashSet<>();
        jdbc.sql("DELETE FROM budget_line WHERE starts_in = ?").param(year).update();
        for (BudgetLine line : lines) {
            String field = "lines[" + seen.size() + "]";
            BookAccount account = chart.require(field + ".accountId", line.accountId());
            if (!account.type().isCategory() || !seen.add(account.id())) {
                throw Violation.of("BOOKS.NOT_FOR_A_BUDGET")
                        .at(field + ".accountId")
                        .with("name", account.name())
                        .refusal();
            }
            jdbc.sql("INSERT INTO budget_line (starts_in, account_id, amount) VALUES (?, ?, ?)")
                    .params(
                            year,
                            account.id(),
                            open.require(field + ".amount", line.amount())
                                    .requireNotNegative(field + ".amount")
                                    .amount())
                    .update();
        }
        return budgetOf(actor, year);
    }

    /** What a treasurer should look at first. None of it stops the closing. */
    @Transactional(readOnly = true)
    public List<PendingDecisions.Pending> unfinishedIn(Actor reader, int year, Wording wording) {
        FinancialYears years = access.toRead(reader).years();
        long days = ChronoUnit.DAYS.between(
                settings.today(), get(reader, year).end().plusDays(1));
        long earlier = IntStream.range(years.firstDay().getYear(), year)
                .filter(before -> !years.closed().contains(before))
                .count();
        return Stream.concat(
                        Stream.of(
                                PendingDecisions.Pending.of(wording, "books.unfinished.days", days, "/books/years"),
                                PendingDecisions.Pending.of(
                                        wording, "books.unfinished.years", earlier, "/books/years")),
                        unbookedIn(reader, year, wording).stream())
                .filter(pending -> pending.count() > 0)
                .toList();
    }

    /** The bank's lines and the claims that wait, and what has no category. */
    @Transactional(readOnly = true)
    public List<PendingDecisions.Pending> unbookedIn(Actor reader, int year, Wording wording) {
        Books open = access.toRead(reader);
        YearView view = get(reader, year);
        Chart chart = charts.read();
        String period = "?from=" + view.start() + "&to=" + view.end();
        List<PendingDecisions.Pending> unfinished = new ArrayList<>(List.of(
                PendingDecisions.Pending.of(
                        wording,
                        "home.pending.bankLines",
                        ledger.countOpenBankLines(view.start(), view.end(), open.unit()),
                        "/bank"),
                PendingDecisions.Pending.of(
                        wording,
                        "claim.pending",
                        jdbc.sql(
                                        "SELECT COUNT(*) FROM claim WHERE status IN ('SUBMITTED', 'APPROVED') AND spent_on <= ?")
                                .param(view.end())
                                .query(Long.class)
                                .single(),
                        "/claims")));
        for (BookAccount account : List.of(chart.uncategorised(true), chart.uncategorised(false))) {
            Money left = account.type()
                    .natural(totals.of(open, account.id(), view.start(), view.end(), "")
                            .balance());
            unfinished.add(new PendingDecisions.Pending(
                    wording.text("books.unfinished.uncategorised", account.name(), left),
                    left.isZero() ? 0 : 1,
                    "/books/accounts/" + account.id() + period));
        }
        return unfinished.stream().filter(pending -> pending.count() > 0).toList();
    }

    public YearView close(Actor actor, int year) {
        return change(actor, year, lock(actor, year).closing(year, settings.today()), AuditKind.YEAR_CLOSED);
    }

    public YearView reopen(Actor actor, int year) {
        return change(actor, year, lock(actor, year).reopening(year), AuditKind.YEAR_REOPENED);
    }

    private YearView change(Actor actor, int year, Books changed, AuditKind kind) {
        books.save(changed);
        audit.record(actor, kind, changed.years().labelOf(year), "");
        return get(actor, year);
    }

    private Books lock(Actor actor, int year) {
        actor.require(Role.TREASURER);
        Books open = books.requireLocked();
        get(actor, year);
        return open;
    }
}
