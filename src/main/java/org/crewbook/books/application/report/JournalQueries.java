package org.crewbook.books.application.report;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.crewbook.books.application.BooksAccess;
import org.crewbook.books.application.DayTotals;
import org.crewbook.books.application.JournalKeys;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.Chart;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.books.domain.EntryKind;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads the journal, newest first. */
@Service
public class JournalQueries {

    /** What is left out narrows nothing. The words may be of the text, the party, the activity or an amount, or "#" and a number. */
    public record Filter(
            @Nullable String from,
            @Nullable String to,
            @Nullable String q,
            @Nullable String activity) {

        public static final Filter ALL = new Filter(null, null, null, null);

        public static Filter of(ReportPeriod period) {
            return new Filter(period.from().toString(), period.to().toString(), null, null);
        }
    }

    private static final Listing.Source<JournalEntryView> ENTRIES = new Listing.Source<>(
            """
            e.id, e.number, e.entry_date, e.meant_for, e.kind, e.text, e.party, e.activity, e.about_posting_id, e.reverses_id, e.corrects_id, e.dossier_id, e.created_at,
            e.author_id, author.name AS author_name, author.namesake AS author_namesake,
            (SELECT undo.id FROM journal_entry undo WHERE undo.reverses_id = e.id) AS reversed_by,
            (SELECT later.id FROM journal_entry later WHERE later.corrects_id = e.id) AS corrected_by,
            (SELECT c.id FROM claim c WHERE c.dossier_id = e.dossier_id LIMIT 1) AS claim_id,
            (SELECT COUNT(*) FROM receipt r WHERE r.dossier_id = e.dossier_id) AS receipts""",
            "journal_entry e",
            "LEFT JOIN person author ON author.id = e.author_id",
            (row, number) -> new JournalEntryView(
                    Columns.uuid(row, "id"),
                    row.getLong("number"),
                    row.getObject("entry_date", LocalDate.class),
                    row.getObject("meant_for", LocalDate.class),
                    EntryKind.valueOf(row.getString("kind")),
                    row.getString("text"),
                    row.getString("party"),
                    row.getString("activity"),
                    List.of(),
                    row.getObject("about_posting_id", UUID.class),
                    row.getObject("reverses_id", UUID.class),
                    row.getObject("reversed_by", UUID.class),
                    row.getObject("corrects_id", UUID.class),
                    row.getObject("corrected_by", UUID.class),
                    row.getObject("claim_id", UUID.class),
                    row.getInt("receipts"),
                    Columns.uuid(row, "dossier_id"),
                    Columns.person(row, "author"),
                    Columns.instant(row, "created_at")));

    private final BooksAccess access;
    private final ChartRepository charts;
    private final DayTotals totals;
    private final JdbcClient jdbc;
    private final JournalSearch search;

    JournalQueries(
            BooksAccess access, ChartRepository charts, DayTotals totals, JdbcClient jdbc, JournalSearch search) {
        this.access = access;
        this.charts = charts;
        this.totals = totals;
        this.jdbc = jdbc;
        this.search = search;
    }

    public Page<JournalEntryView> list(Actor reader, Filter filter, Paging paging) {
        Books books = access.toRead(reader);
        String activity = totals.activityCalled(filter.activity());
        Listing<JournalEntryView> entries = ENTRIES.in(jdbc)
                .where(
                        "e.sort_key >= :first",
                        "first",
                        Fields.optionalDate("from", filter.from())
                                .map(JournalKeys::startOf)
                                .orElse(null))
                .where(
                        "e.sort_key <= :last",
                        "last",
                        Fields.optionalDate("to", filter.to())
                                .map(JournalKeys::endOf)
                                .orElse(null))
                .where(
                        "e.activity = :activity",
                        "activity",
                        Fields.given(activity).orElse(null));
        search.narrow(entries, requireNonNullElse(filter.q(), "").strip());
        Page<JournalEntryView> page = entries.page(
                activity.isEmpty()
                        ? ListOrder.newestFirst("e.sort_key")
                        : ListOrder.newestFirst("e.sort_key").within("e.activity"),
                paging);
        return new Page<>(withLines(books, page.items()), page.next(), page.total());
    }

    public JournalEntryView get(Actor reader, UUID id) {
        Books books = access.toRead(reader);
        return withLines(
                        books,
                        List.of(ENTRIES.in(jdbc)
                                .where("e.id = :id", "id", id)
                                .one()
                                .orElseThrow(Refusal::notFound)))
                .get(0);
    }

    /** Oldest first, a page at a time. */
    public void forEach(Actor reader, Filter filter, Consumer<JournalEntryView> visitor) {
        Books books = access.toRead(reader);
        long last =
                Fields.optionalDate("to", filter.to()).map(JournalKeys::endOf).orElse(Long.MAX_VALUE);
        long after = Fields.optionalDate("from", filter.from())
                .map(JournalKeys::startOf)
                .orElse(Long.MIN_VALUE);
        // Entries are indexed newest first, and their lines oldest first.
        for (List<UUID> ids = idsAfter(after, last); !ids.isEmpty(); ids = idsAfter(after, last)) {
            for (JournalEntryView entry :
                    withLines(books, ENTRIES.in(jdbc).among("e.id", ids).all(ListOrder.oldestFirst("e.sort_key")))) {
                visitor.accept(entry);
                after = JournalKeys.of(entry.date(), entry.number() + 1);
            }
        }
    }

    private List<UUID> idsAfter(long first, long last) {
        return jdbc
                .sql("SELECT entry_id FROM journal_line WHERE sort_key BETWEEN ? AND ? ORDER BY sort_key LIMIT "
                        + Paging.MOST)
                .params(first, last)
                .query((row, number) -> Columns.uuid(row, "entry_id"))
                .list()
                .stream()
                .distinct()
                .toList();
    }

    private List<JournalEntryView> withLines(Books books, List<JournalEntryView> entries) {
        if (entries.isEmpty()) {
            return entries;
        }
        Chart chart = charts.read();
        Map<UUID, List<JournalEntryView.Line>> lines = new HashMap<>();
        jdbc.sql("SELECT entry_id, account_id, amount FROM journal_line WHERE entry_id IN (:ids) ORDER BY sort_key")
                .param("ids", entries.stream().map(JournalEntryView::id).toList())
                .query(row -> {
                    BookAccount account = chart.get(Columns.uuid(row, "account_id"));
                    Money amount = new Money(row.getBigDecimal("amount"), books.unit());
                    lines.computeIfAbsent(Columns.uuid(row, "entry_id"), first -> new ArrayList<>())
                            .add(new JournalEntryView.Line(
                                    account.id(),
                                    account.code(),
                                    account.name(),
                                    amount.isPositive() ? amount : null,
                                    amount.isPositive() ? null : amount.negated(),
                                    account));
                });
        return entries.stream()
                .map(entry -> entry.with(lines.getOrDefault(entry.id(), List.of())))
                .toList();
    }
}
