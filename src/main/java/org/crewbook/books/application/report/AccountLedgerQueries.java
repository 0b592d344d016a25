package org.crewbook.books.application.report;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.crewbook.books.application.BooksAccess;
import org.crewbook.books.application.DayTotals;
import org.crewbook.books.application.JournalKeys;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.books.domain.EntryKind;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.Snapshot;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads one account's lines in a period, oldest first, with its running balance. */
@Service
public class AccountLedgerQueries {

    /** Its amounts are positive on the account's natural side. A category, or one activity, starts each period at nothing. */
    public record AccountLedger(
            BookAccount account,
            LocalDate from,
            LocalDate to,
            String activity,
            Money opening,
            Money closing,
            List<LedgerLine> items,
            @Nullable String next,
            long total) {

        public Page<LedgerLine> page() {
            return new Page<>(items, next, total);
        }
    }

    /** What one entry did to the account. */
    public record LedgerLine(
            UUID entryId,
            long number,
            LocalDate date,
            EntryKind kind,
            String text,
            String party,
            boolean reversal,
            Money amount,
            Money balance) {}

    private static final String LINES =
            " FROM journal_line l LEFT JOIN journal_entry e ON e.id = l.entry_id WHERE l.account_id = :account AND l.sort_key BETWEEN :first AND :last AND (:activity = '' OR e.activity = :activity)";

    private final BooksAccess access;
    private final ChartRepository charts;
    private final DayTotals totals;
    private final JdbcClient jdbc;

    AccountLedgerQueries(BooksAccess access, ChartRepository charts, DayTotals totals, JdbcClient jdbc) {
        this.access = access;
        this.charts = charts;
        this.totals = totals;
        this.jdbc = jdbc;
    }

    @Snapshot
    public AccountLedger of(
            Actor reader, UUID accountId, ReportPeriod period, @Nullable String typedActivity, Paging paging) {
        Books books = access.toRead(reader);
        BookAccount account = charts.read().get(accountId);
        String activity = totals.activityCalled(typedActivity);
        Money opening = account.type().isCategory() || !activity.isEmpty()
                ? books.nothing()
                : totals.balanceOf(books, accountId, period.from().minusDays(1));
        DayTotals.Turnover during = totals.of(books, accountId, period.from(), period.to(), activity);
        long start = JournalKeys.startOf(period.from());
        long end = JournalKeys.endOf(period.to());
        long first =
                paging.after() == null ? start : Math.min(end, Math.max(start, Fields.number("after", paging.after())));
        LocalDate day = JournalKeys.dayOf(first);
        BigDecimal earlierThatDay = lines(
                        "SELECT COALESCE(SUM(l.amount), 0)" + LINES,
                        accountId,
                        JournalKeys.startOf(day),
                        first - 1,
                        activity)
                .query(BigDecimal.class)
                .single();
        AtomicReference<Money> running = new AtomicReference<>(
                opening.plus(totals.of(books, accountId, period.from(), day.minusDays(1), activity)
                                .balance())
                        .plus(new Money(earlierThatDay, books.unit())));
        List<Long> keys = new ArrayList<>();
        List<LedgerLine> items = lines(
                        "SELECT l.sort_key, l.amount, e.id, e.number, e.entry_date, e.kind, e.text, e.party, e.reverses_id"
                                + LINES + " ORDER BY l.account_id, l.sort_key LIMIT " + (paging.limit() + 1),
                        accountId,
                        first,
                        end,
                        activity)
                .query((row, number) -> {
                    Money amount = new Money(row.getBigDecimal("amount"), books.unit());
                    keys.add(row.getLong("sort_key"));
                    return new LedgerLine(
                            Columns.uuid(row, "id"),
                            row.getLong("number"),
                            row.getObject("entry_date", LocalDate.class),
                            EntryKind.valueOf(row.getString("kind")),
                            row.getString("text"),
                            row.getString("party"),
                            row.getObject("reverses_id") != null,
                            account.type().natural(amount),
                            account.type().natural(running.accumulateAndGet(amount, Money::plus)));
                })
                .list();
        return new AccountLedger(
                account,
                period.from(),
                period.to(),
                activity,
                account.type().natural(opening),
                account.type().natural(opening.plus(during.balance())),
                items.stream().limit(paging.limit()).toList(),
                keys.size() > paging.limit() ? keys.get(paging.limit()).toString() : null,
                during.lines());
    }

    private JdbcClient.StatementSpec lines(String query, UUID accountId, long first, long last, String activity) {
        return jdbc.sql(query)
                .param("account", accountId)
                .param("first", first)
                .param("last", last)
                .param("activity", activity);
    }
}
