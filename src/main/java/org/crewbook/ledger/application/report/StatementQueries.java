package org.crewbook.ledger.application.report;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.domain.MoneySource;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.ledger.domain.PostingPurpose;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads an account's entries. */
@Service
public class StatementQueries {

    private static final int CHART_DAYS = 90;

    /** The days of a statement, both included, and the balance before and after them. */
    @Schema(name = "StatementPeriod")
    public record Period(AccountView account, LocalDate from, LocalDate to, Money opening, Money closing) {}

    /** The balance at the end of a day. */
    public record Day(LocalDate date, Money balance) {}

    private static final Listing.Source<EntryView> ENTRIES = new Listing.Source<>(
            """
            e.posting_id, e.amount, e.balance_after, a.currency, a.decimals, p.kind, p.note, p.posted_at, p.reverses_id,
            p.purpose, p.source, p.booked_on,
            p.actor_id, actor.name AS actor_name, actor.namesake AS actor_namesake, t.id AS transfer_id, t.reference,
            CASE WHEN t.from_id = e.account_id THEN t.fee ELSE 0 END AS fee,
            EXISTS (SELECT 1 FROM posting undo WHERE undo.reverses_id = e.posting_id) AS reversed,
            """ + AccountName.columns("other"),
            "entry e",
            """
            LEFT JOIN account a ON a.id = e.account_id
            LEFT JOIN posting p ON p.id = e.posting_id
            LEFT JOIN person actor ON actor.id = p.actor_id
            LEFT JOIN transfer t ON t.posting_id = COALESCE(p.reverses_id, p.id)
            LEFT JOIN account other ON other.id = CASE WHEN t.from_id = e.account_id THEN t.to_id ELSE t.from_id END
            """ + AccountName.ownerJoin("other"),
            (row, number) -> new EntryView(
                    Columns.uuid(row, "posting_id"),
                    PostingKind.valueOf(row.getString("kind")),
                    Columns.money(row, "amount"),
                    Columns.money(row, "fee"),
                    Columns.money(row, "balance_after"),
                    row.getString("note"),
                    Columns.uuid(row, "transfer_id"),
                    row.getString("reference"),
                    row.getObject("other_id") == null ? null : AccountName.read(row, "other"),
                    Columns.uuid(row, "reverses_id"),
                    row.getBoolean("reversed"),
                    Columns.person(row, "actor"),
                    Columns.instant(row, "posted_at"),
                    PostingPurpose.valueOf(row.getString("purpose")),
                    Optional.ofNullable(row.getString("source"))
                            .map(MoneySource::valueOf)
                            .orElse(null),
                    row.getObject("booked_on", LocalDate.class)));

    private final JdbcClient jdbc;
    private final AccountQueries accounts;
    private final SettingsService settings;
    private final DailyChanges dailyChanges;

    StatementQueries(JdbcClient jdbc, AccountQueries accounts, SettingsService settings, DailyChanges dailyChanges) {
        this.jdbc = jdbc;
        this.accounts = accounts;
        this.settings = settings;
        this.dailyChanges = dailyChanges;
    }

    public Page<EntryView> of(Actor reader, UUID accountId, Paging paging) {
        // Without a bound on the id, H2 takes the foreign key's index and sorts every entry of the account.
        return entriesOf(accounts.get(reader, accountId).id())
                .where("e.id > 0")
                .page(ListOrder.newestFirst("e.id").within("e.account_id"), paging);
    }

    public EntryView line(UUID accountId, UUID postingId) {
        return entriesOf(accountId)
                .where("e.posting_id = :posting", "posting", postingId)
                .one()
                .orElseThrow(Refusal::notFound);
    }

    /** With no dates, it is this month so far. */
    public Period period(Actor reader, UUID accountId, @Nullable String from, @Nullable String to) {
        AccountView account = accounts.get(reader, accountId);
        LocalDate last = Fields.optionalDate("end", to).orElseGet(settings::today);
        LocalDate first = Fields.optionalDate("start", from).orElse(last.withDayOfMonth(1));
        if (last.isBefore(first)) {
            throw Violation.of("PERIOD.BACKWARDS").at("end").refusal();
        }
        return new Period(
                account, first, last, balanceBefore(account, first), balanceBefore(account, last.plusDays(1)));
    }

    /** Those that happened in the period, in the order of entry, which their running balances follow. */
    public Page<EntryView> linesOf(Period period, Paging paging) {
        return entriesOf(period.account().id())
                .with("first", period.from())
                .with("last", period.to())
                .with("from", settings.startOf(period.from()))
                .with("until", settings.startOf(period.to().plusDays(1)))
                .where("""
        EXISTS (SELECT 1 FROM posting q WHERE q.id = e.posting_id AND (q.booked_on BETWEEN :first AND :last
                OR (q.booked_on IS NULL AND q.posted_at >= :from AND q.posted_at < :until)))""")
                .page(ListOrder.oldestFirst("e.id"), paging);
    }

    /** The last 90 days, worked back from the balance now. */
    public List<Day> dailyBalances(AccountView account) {
        ZoneId zone = settings.current().timeZone();
        LocalDate today = settings.today();
        Map<LocalDate, BigDecimal> changes = dailyChanges.of(account.id(), zone, today.minusDays(CHART_DAYS));
        Deque<Day> days = new ArrayDeque<>();
        Money balance = account.balance();
        for (LocalDate day = today; days.size() < CHART_DAYS; day = day.minusDays(1)) {
            days.addFirst(new Day(day, balance));
            balance = balance.minus(new Money(changes.getOrDefault(day, BigDecimal.ZERO), balance.unit()));
        }
        return List.copyOf(days);
    }

    private Money balanceBefore(AccountView account, LocalDate day) {
        BigDecimal sum = jdbc.sql(
                        "SELECT COALESCE(SUM(e.amount), 0) FROM entry e JOIN posting p ON p.id = e.posting_id WHERE e.account_id = ? AND (p.booked_on < ? OR (p.booked_on IS NULL AND p.posted_at < ?))")
                .params(account.id(), day, Columns.timestamp(settings.startOf(day)))
                .query(BigDecimal.class)
                .single();
        return new Money(sum, account.balance().unit());
    }

    private Listing<EntryView> entriesOf(UUID accountId) {
        return ENTRIES.in(jdbc).where("e.account_id = :account", "account", accountId);
    }
}
