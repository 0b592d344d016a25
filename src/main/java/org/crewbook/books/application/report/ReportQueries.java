package org.crewbook.books.application.report;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crewbook.books.application.BooksAccess;
import org.crewbook.books.application.DayTotals;
import org.crewbook.books.domain.AccountRole;
import org.crewbook.books.domain.AccountType;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.Chart;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.ledger.LedgerFigures;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.Snapshot;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Adds up the books for those who may read them. Each report sees one moment. */
@Service
public class ReportQueries {

    /** A place, and what is in it. */
    public record PlaceBalance(BookAccount account, Money balance) {}

    private final BooksAccess access;
    private final ChartRepository charts;
    private final DayTotals totals;
    private final LedgerFigures ledger;
    private final SettingsService settings;
    private final JdbcClient jdbc;

    ReportQueries(
            BooksAccess access,
            ChartRepository charts,
            DayTotals totals,
            LedgerFigures ledger,
            SettingsService settings,
            JdbcClient jdbc) {
        this.access = access;
        this.charts = charts;
        this.totals = totals;
        this.ledger = ledger;
        this.settings = settings;
        this.jdbc = jdbc;
    }

    public ReportPeriod period(Actor reader, @Nullable String from, @Nullable String to) {
        return ReportPeriod.typed(from, to, access.toRead(reader).years(), settings.today());
    }

    public LocalDate day(@Nullable String on) {
        return Fields.optionalDate("on", on).orElseGet(settings::today);
    }

    public List<String> activities(Actor reader) {
        access.toRead(reader);
        return totals.activities();
    }

    /** An activity has no budget. */
    @Snapshot
    public Reports.IncomeStatement incomeStatement(Actor reader, ReportPeriod period, @Nullable String typedActivity) {
        Books books = access.toRead(reader);
        String activity = totals.activityCalled(typedActivity);
        Map<UUID, DayTotals.Turnover> now = totals.between(books, period.from(), period.to(), activity);
        Map<UUID, DayTotals.Turnover> before = totals.between(
                books, period.yearBefore().from(), period.yearBefore().to(), activity);
        Map<UUID, Money> budget = activity.isEmpty() ? budgetFor(books, period) : Map.of();
        List<Reports.CategoryLine> lines = charts.read().accounts().stream()
                .filter(account -> account.type().isCategory())
                .map(account -> new Reports.CategoryLine(
                        account.id(),
                        account.code(),
                        account.name(),
                        account.type(),
                        natural(books, account, now),
                        budget.getOrDefault(account.id(), books.nothing()),
                        natural(books, account, before)))
                .filter(line -> !line.amount().isZero()
                        || !line.budget().isZero()
                        || !line.previous().isZero())
                .toList();
        Reports.Sums actual = Reports.Sums.of(lines, Reports.CategoryLine::amount, books.nothing());
        return new Reports.IncomeStatement(
                period.from(),
                period.to(),
                activity,
                actual.income(),
                actual.expenses(),
                actual.result(),
                Reports.Sums.of(lines, Reports.CategoryLine::budget, books.nothing()),
                Reports.Sums.of(lines, Reports.CategoryLine::previous, books.nothing()),
                lines);
    }

    /** What some members have overdrawn is an asset, and is not set off against what others hold. */
    @Snapshot
    public Reports.BalanceSheet balanceSheet(Actor reader, LocalDate on) {
        Books books = access.toRead(reader);
        Chart chart = charts.read();
        Map<UUID, DayTotals.Turnover> balances = totals.until(books, on);
        Money overdrawn = Optional.ofNullable(
                        ledger.overdrawnByDay(books.unit()).floorEntry(on))
                .filter(day -> !on.isBefore(books.years().firstDay()))
                .map(Map.Entry::getValue)
                .orElse(books.nothing());
        List<Reports.BalanceLine> lines = chart.accounts().stream()
                .filter(account -> !account.type().isCategory())
                .map(account -> new Reports.BalanceLine(
                        account.id(),
                        account.code(),
                        account.name(),
                        account.type(),
                        natural(books, account, balances)
                                .plus(
                                        account.role() != null && account.role().isControl()
                                                ? overdrawn
                                                : books.nothing())))
                .filter(line -> !line.amount().isZero())
                .toList();
        Function<AccountType, Money> sum = type -> lines.stream()
                .filter(line -> line.type() == type)
                .map(Reports.BalanceLine::amount)
                .reduce(books.nothing(), Money::plus);
        Money allResults = resultOf(books, chart, balances);
        Money result = resultOf(
                books,
                chart,
                totals.between(books, books.years().startOf(books.years().yearOf(on)), on, ""));
        return new Reports.BalanceSheet(
                on,
                sum.apply(AccountType.ASSET),
                sum.apply(AccountType.LIABILITY),
                sum.apply(AccountType.EQUITY).plus(allResults),
                allResults.minus(result),
                result,
                ledger.owedOn(on, books.unit()),
                ledger.heldOutside(books.unit()),
                lines);
    }

    /** Income and spending begin each financial year at nothing. */
    @Snapshot
    public Reports.TrialBalance trialBalance(Actor reader, ReportPeriod period) {
        Books books = access.toRead(reader);
        DayTotals.Turnover none = DayTotals.Turnover.none(books.unit());
        Chart chart = charts.read();
        LocalDate eve = period.from().minusDays(1);
        Map<UUID, DayTotals.Turnover> ever = totals.until(books, eve);
        Map<UUID, DayTotals.Turnover> thisYear =
                totals.between(books, books.years().startOf(books.years().yearOf(period.from())), eve, "");
        Function<BookAccount, Money> openingOf = account -> (account.type().isCategory() ? thisYear : ever)
                .getOrDefault(account.id(), none)
                .balance();
        Map<UUID, DayTotals.Turnover> during = totals.between(books, period.from(), period.to(), "");
        List<Reports.TrialLine> lines = chart.accounts().stream()
                .filter(account -> during.containsKey(account.id())
                        || !openingOf.apply(account).isZero())
                .map(account -> {
                    Money opening = openingOf.apply(account);
                    DayTotals.Turnover turnover = during.getOrDefault(account.id(), none);
                    return new Reports.TrialLine(
                            account.id(),
                            account.code(),
                            account.name(),
                            opening,
                            turnover.debit(),
                            turnover.credit(),
                            opening.plus(turnover.balance()));
                })
                .toList();
        return new Reports.TrialBalance(
                period.from(),
                period.to(),
                lines.stream().map(Reports.TrialLine::debit).reduce(books.nothing(), Money::plus),
                lines.stream().map(Reports.TrialLine::credit).reduce(books.nothing(), Money::plus),
                resultOf(books, chart, thisYear).minus(resultOf(books, chart, ever)),
                lines);
    }

    /** At the end of a day. The card provider shows only while it holds something. */
    public List<PlaceBalance> places(Actor reader, LocalDate on) {
        Books books = access.toRead(reader);
        return charts.read().places().stream()
                .map(place -> new PlaceBalance(place, totals.balanceOf(books, place.id(), on)))
                .filter(place -> !place.balance().isZero() || !place.account().hasRole(AccountRole.CARD))
                .toList();
    }

    private Map<UUID, Money> budgetFor(Books books, ReportPeriod period) {
        Map<UUID, Money> budget = new HashMap<>();
        jdbc.sql("SELECT account_id, amount FROM budget_line WHERE starts_in BETWEEN ? AND ?")
                .params(books.years().yearOf(period.from()), books.years().yearOf(period.to()))
                .query(row -> {
                    budget.merge(
                            Columns.uuid(row, "account_id"),
                            new Money(row.getBigDecimal("amount"), books.unit()),
                            Money::plus);
                });
        return budget;
    }

    private static Money resultOf(Books books, Chart chart, Map<UUID, DayTotals.Turnover> turnovers) {
        return chart.accounts().stream()
                .filter(account -> account.type().isCategory())
                .flatMap(account -> Stream.ofNullable(turnovers.get(account.id())))
                .map(turnover -> turnover.balance().negated())
                .reduce(books.nothing(), Money::plus);
    }

    private static Money natural(Books books, BookAccount account, Map<UUID, DayTotals.Turnover> turnovers) {
        return account.type()
                .natural(turnovers
                        .getOrDefault(account.id(), DayTotals.Turnover.none(books.unit()))
                        .balance());
    }
}
