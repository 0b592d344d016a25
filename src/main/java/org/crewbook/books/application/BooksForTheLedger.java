package org.crewbook.books.application;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.BookingRule;
import org.crewbook.books.domain.Bookkeeper;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.BooksRepository;
import org.crewbook.books.domain.Chart;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.books.domain.EntryKind;
import org.crewbook.books.domain.JournalEntry;
import org.crewbook.books.domain.JournalLine;
import org.crewbook.books.domain.Particulars;
import org.crewbook.ledger.Bookkeeping;
import org.crewbook.ledger.Filing;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Answers the ledger's pages and its reconciliation. They have checked who is asking. */
@Component
class BooksForTheLedger implements Bookkeeping {

    private static final String BANK_ENTRIES = """
            SELECT l.match_id, l.account_id, l.amount, e.id, e.entry_date, e.text, a.name
            FROM journal_line l LEFT JOIN journal_entry e ON e.id = l.entry_id LEFT JOIN book_account a ON a.id = l.account_id
            WHERE NOT EXISTS (SELECT 1 FROM journal_entry undo WHERE undo.reverses_id = l.entry_id) AND\s""";

    private static final int DAYS_ON_THE_WAY = 5;

    private final BooksRepository books;
    private final ChartRepository charts;
    private final BookingRuleService rules;
    private final BankPlaces bankPlaces;
    private final Bookkeeper bookkeeper;
    private final DayTotals totals;
    private final JdbcClient jdbc;

    BooksForTheLedger(
            BooksRepository books,
            ChartRepository charts,
            BookingRuleService rules,
            BankPlaces bankPlaces,
            Bookkeeper bookkeeper,
            DayTotals totals,
            JdbcClient jdbc) {
        this.books = books;
        this.charts = charts;
        this.rules = rules;
        this.bankPlaces = bankPlaces;
        this.bookkeeper = bookkeeper;
        this.totals = totals;
        this.jdbc = jdbc;
    }

    @Override
    public Optional<Menus> menus() {
        return books.find().map(open -> {
            Chart chart = charts.read();
            return new Menus(
                    open.unit(),
                    optionsOf(chart.places()),
                    optionsOf(chart.categories(true)),
                    optionsOf(chart.categories(false)));
        });
    }

    @Override
    public Optional<MoneyPosted.Via> check(Filing filing, Unit unit, boolean forAFund) {
        UUID category = filing.categoryId();
        if (filing.placeId() == null && category == null) {
            return Optional.empty();
        }
        books.require().require(category == null ? "placeId" : "categoryId", Money.zero(unit));
        Chart chart = charts.read();
        if (category != null) {
            chart.requireCategory("categoryId", category);
            Refusal.ifAny(
                    forAFund
                            ? List.of()
                            : List.of(Violation.of("BOOKS.MEMBERS_MONEY").at("categoryId")));
        }
        return Optional.ofNullable(filing.placeId())
                .map(place -> chart.requirePlace("placeId", place).place());
    }

    @Override
    public List<Optional<UUID>> suggestFor(List<Line> lines) {
        List<BookingRule> all = rules.all();
        return lines.stream()
                .map(line -> BookingRule.bestFor(all, line.text(), line.change().isPositive())
                        .map(BookingRule::accountId))
                .toList();
    }

    @Override
    public List<BankEntry> bankEntriesBetween(LocalDate first, LocalDate last) {
        return read(() -> jdbc.sql(BANK_ENTRIES + "l.sort_key BETWEEN ? AND ? AND l.match_id IS NOT NULL")
                .params(JournalKeys.startOf(first), JournalKeys.endOf(last)));
    }

    @Override
    public List<BankEntry> bankEntries(Collection<UUID> ids) {
        return ids.isEmpty()
                ? List.of()
                : read(() -> jdbc.sql(BANK_ENTRIES + "l.match_id IN (:ids)").param("ids", ids));
    }

    @Override
    public Optional<Money> balanceOf(UUID bankAccountId, LocalDate day) {
        return books.find()
                .flatMap(open ->
                        bankPlaces.find(open, bankAccountId).map(place -> totals.balanceOf(open, place.id(), day)));
    }

    @Override
    public Optional<LocalDate> firstDay() {
        return books.find().map(open -> open.years().firstDay());
    }

    @Override
    public List<BankEntry> bankEntriesLike(Line line) {
        Optional<UUID> bank = books.find()
                .flatMap(open -> bankPlaces.find(open, line.bankAccountId()))
                .map(BookAccount::id);
        return bankEntriesBetween(
                        line.date().minusDays(DAYS_ON_THE_WAY), line.date().plusDays(DAYS_ON_THE_WAY))
                .stream()
                .filter(entry -> entry.change().equals(line.change()) && bank.equals(Optional.of(entry.placeId())))
                .toList();
    }

    @Override
    public UUID move(Actor actor, Line line, UUID otherPlaceId) {
        Books open = books.requireLocked();
        BookAccount bank = bankPlaces.link(open, line.bankAccountId()).orElseThrow();
        Chart chart = charts.read();
        BookAccount other = chart.requirePlace("categoryId", otherPlaceId);
        if (other.id().equals(bank.id())) {
            throw Violation.of("BOOKS.SAME_PLACE").at("categoryId").refusal();
        }
        if (line.date().isBefore(open.years().firstDay())) {
            open.years().requireOpenOn(line.date());
        }
        JournalEntry entry = bookkeeper.note(
                open,
                chart,
                EntryKind.MOVE,
                Particulars.of(line.date(), line.text(), actor.id()),
                List.of(JournalLine.debit(bank, line.change()), JournalLine.credit(other, line.change())));
        return requireNonNull(entry.lines().get(0).matchId());
    }

    @Override
    public Map<UUID, String> categoriesOf(Collection<UUID> postingIds) {
        Map<UUID, String> categories = new HashMap<>();
        if (!postingIds.isEmpty()) {
            jdbc.sql("""
                            SELECT e.about_posting_id, a.name FROM journal_entry e LEFT JOIN journal_line l ON l.entry_id = e.id LEFT JOIN book_account a ON a.id = l.account_id
                            WHERE e.about_posting_id IN (:ids) AND a.place IS NULL AND a.role IS DISTINCT FROM 'MEMBER_BALANCES'
                              AND NOT EXISTS (SELECT 1 FROM journal_entry undo WHERE undo.reverses_id = e.id) ORDER BY l.sort_key""").param("ids", postingIds).query(row -> {
                categories.merge(
                        Columns.uuid(row, "about_posting_id"),
                        row.getString("name"),
                        (first, next) -> first + ", " + next);
            });
        }
        return categories;
    }

    private List<BankEntry> read(Supplier<JdbcClient.StatementSpec> query) {
        return books.find()
                .map(open -> query.get()
                        .query((row, number) -> new BankEntry(
                                Columns.uuid(row, "match_id"),
                                Columns.uuid(row, "id"),
                                row.getObject("entry_date", LocalDate.class),
                                new Money(row.getBigDecimal("amount"), open.unit()),
                                row.getString("text"),
                                Columns.uuid(row, "account_id"),
                                row.getString("name")))
                        .list())
                .orElse(List.of());
    }

    private static List<Option> optionsOf(List<BookAccount> accounts) {
        return accounts.stream()
                .map(account -> new Option(account.id(), account.name()))
                .toList();
    }
}
