package org.crewbook.books.application;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.Particulars;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Adds up the journal from each day's totals. Its callers have checked who is asking. */
@Component
public class DayTotals {

    /** What was debited and credited to an account, and in how many lines. */
    public record Turnover(Money debit, Money credit, long lines) {

        public static Turnover none(Unit unit) {
            return new Turnover(Money.zero(unit), Money.zero(unit), 0);
        }

        /** Positive for a debit. */
        public Money balance() {
            return debit.minus(credit);
        }
    }

    private static final String SUMS =
            "SELECT account_id, SUM(debit) AS debit, SUM(credit) AS credit, SUM(lines) AS lines FROM book_day_total WHERE entry_date BETWEEN :first AND :last";

    private final JdbcClient jdbc;

    DayTotals(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** By account. An empty activity means all entries. */
    public Map<UUID, Turnover> between(Books books, LocalDate first, LocalDate last, String activity) {
        return read(
                books,
                jdbc.sql(SUMS + (activity.isEmpty() ? "" : " AND activity = :activity") + " GROUP BY account_id")
                        .param("activity", activity),
                first,
                last);
    }

    public Map<UUID, Turnover> until(Books books, LocalDate last) {
        return between(books, books.years().firstDay(), last, "");
    }

    public Turnover of(Books books, UUID accountId, LocalDate first, LocalDate last, String activity) {
        return read(
                        books,
                        jdbc.sql(SUMS + (activity.isEmpty() ? "" : " AND activity = :activity")
                                        + " AND account_id = :account GROUP BY account_id")
                                .param("activity", activity)
                                .param("account", accountId),
                        first,
                        last)
                .getOrDefault(accountId, Turnover.none(books.unit()));
    }

    /** Positive for a debit, at the end of that day. */
    public Money balanceOf(Books books, UUID accountId, LocalDate day) {
        return of(books, accountId, books.years().firstDay(), day, "").balance();
    }

    /** By name. */
    public List<String> activities() {
        return jdbc.sql("SELECT name FROM book_activity ORDER BY folded")
                .query((row, number) -> row.getString(1))
                .list();
    }

    /** The spelling that the journal has for it. */
    public String activityCalled(@Nullable String typed) {
        String activity = Particulars.ACTIVITY.accept(typed);
        return activity.isEmpty()
                ? activity
                : activities().stream()
                        .filter(known -> Folding.of(known).equals(Folding.of(activity)))
                        .findFirst()
                        .orElse(activity);
    }

    private static Map<UUID, Turnover> read(
            Books books, JdbcClient.StatementSpec query, LocalDate first, LocalDate last) {
        Map<UUID, Turnover> byAccount = new HashMap<>();
        query.param("first", first).param("last", last).query(row -> {
            byAccount.put(
                    Columns.uuid(row, "account_id"),
                    new Turnover(
                            new Money(row.getBigDecimal("debit"), books.unit()),
                            new Money(row.getBigDecimal("credit"), books.unit()),
                            row.getLong("lines")));
        });
        return byAccount;
    }
}
