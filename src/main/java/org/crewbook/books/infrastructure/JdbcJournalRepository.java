package org.crewbook.books.infrastructure;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.books.application.JournalKeys;
import org.crewbook.books.domain.EntryKind;
import org.crewbook.books.domain.JournalEntry;
import org.crewbook.books.domain.JournalLine;
import org.crewbook.books.domain.JournalRepository;
import org.crewbook.books.domain.Particulars;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Also keeps what is derived from the journal: each day's totals, the activities, and the text that is searched. */
@Component
class JdbcJournalRepository implements JournalRepository {

    private static final String STANDING =
            "e.reverses_id IS NULL AND NOT EXISTS (SELECT 1 FROM journal_entry undo WHERE undo.reverses_id = e.id)";
    private static final TextRule SEARCHED = TextRule.line("text", 0, 2000);

    private final JdbcClient jdbc;
    private final Clock clock;
    private final DayTotalWriter days;

    JdbcJournalRepository(JdbcClient jdbc, Clock clock, DayTotalWriter days) {
        this.days = days;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    @Override
    public long lastNumber() {
        return jdbc.sql("SELECT MAX(number) FROM journal_entry")
                .query(Long.class)
                .optional()
                .orElse(0L);
    }

    @Override
    public void add(JournalEntry entry) {
        Particulars about = entry.particulars();
        JournalEntry.Links links = entry.links();
        String activity = spellingOf(about.activity());
        long key = JournalKeys.of(about.date(), entry.number());
        String amounts = entry.lines().stream()
                .map(line -> line.amount().abs().amount().toPlainString())
                .distinct()
                .collect(Collectors.joining(" "));
        jdbc.sql("""
                        INSERT INTO journal_entry (id, number, sort_key, entry_date, meant_for, kind, text, party, activity, folded,
                                                   posting_id, about_posting_id, reverses_id, corrects_id, sale, dossier_id, author_id, created_at)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(Arrays.<@Nullable Object>asList(
                        entry.id(),
                        entry.number(),
                        key,
                        about.date(),
                        entry.meantFor(),
                        entry.kind().name(),
                        about.text(),
                        about.party(),
                        activity,
                        SEARCHED.shorten(Folding.of(String.join(" ", about.text(), about.party(), activity, amounts))),
                        links.posting(),
                        links.about(),
                        links.reverses(),
                        links.corrects(),
                        entry.kind() == EntryKind.SALE ? about.text() : null,
                        about.dossier(),
                        about.author().value(),
                        Columns.timestamp(clock.instant())))
                .update();
        JournalKeys.WORDS.add(
                jdbc, key, String.join(" ", about.text(), about.party(), activity, amounts, "#" + entry.number()));
        for (JournalLine line : entry.lines()) {
            jdbc.sql(
                            "INSERT INTO journal_line (sort_key, entry_id, account_id, amount, match_id) VALUES (?, ?, ?, ?, ?)")
                    .params(key++, entry.id(), line.accountId(), line.amount().amount())
                    .param(line.matchId())
                    .update();
            days.add(about.date(), activity, line);
        }
    }

    @Override
    public void addingMany(Runnable adding) {
        days.gatherDuring(adding);
    }

    @Override
    public Optional<JournalEntry> find(UUID id) {
        return first("e.id = ?", id);
    }

    @Override
    public Optional<JournalEntry> reversalOf(UUID id) {
        return first("e.reverses_id = ?", id);
    }

    @Override
    public boolean hasEntryOf(UUID postingId) {
        return jdbc.sql("SELECT 1 FROM journal_entry WHERE posting_id = ?")
                .param(postingId)
                .query(Integer.class)
                .optional()
                .isPresent();
    }

    @Override
    public Optional<JournalEntry> standingFor(UUID postingId) {
        return first("e.about_posting_id = ? AND " + STANDING, postingId);
    }

    @Override
    public Optional<JournalEntry> saleCalled(String text) {
        return first("""
                e.sale = ? AND EXISTS (SELECT 1 FROM journal_line l JOIN book_account a ON a.id = l.account_id
                                       WHERE l.entry_id = e.id AND (a.role = 'MEMBER_BALANCES' OR a.type = 'ASSET') AND l.amount > 0) AND\s""" + STANDING, text);
    }

    private Optional<JournalEntry> first(String condition, Object value) {
        return jdbc
                .sql("SELECT e.* FROM journal_entry e WHERE " + condition)
                .param(value)
                .query((row, number) -> new JournalEntry(
                        Columns.uuid(row, "id"),
                        row.getLong("number"),
                        EntryKind.valueOf(row.getString("kind")),
                        new Particulars(
                                row.getObject("entry_date", LocalDate.class),
                                row.getString("text"),
                                row.getString("party"),
                                row.getString("activity"),
                                Columns.uuid(row, "dossier_id"),
                                new PersonId(Columns.uuid(row, "author_id"))),
                        linesOf(Columns.uuid(row, "id")),
                        new JournalEntry.Links(
                                row.getObject("posting_id", UUID.class),
                                row.getObject("about_posting_id", UUID.class),
                                row.getObject("reverses_id", UUID.class),
                                row.getObject("corrects_id", UUID.class)),
                        row.getObject("meant_for", LocalDate.class)))
                .list()
                .stream()
                .findFirst();
    }

    private List<JournalLine> linesOf(UUID entryId) {
        return jdbc.sql(
                        "SELECT l.account_id, l.amount, l.match_id, b.currency, b.decimals FROM journal_line l CROSS JOIN books b WHERE l.entry_id = ? ORDER BY l.sort_key")
                .param(entryId)
                .query((row, number) -> new JournalLine(
                        Columns.uuid(row, "account_id"),
                        Columns.money(row, "amount"),
                        row.getObject("match_id", UUID.class)))
                .list();
    }

    /** "summer fair" is the "Summer fair" that is there. */
    private String spellingOf(String activity) {
        if (activity.isEmpty()) {
            return activity;
        }
        String folded = Particulars.ACTIVITY.shorten(Folding.of(activity));
        return jdbc.sql("SELECT name FROM book_activity WHERE folded = ?")
                .param(folded)
                .query(String.class)
                .optional()
                .orElseGet(() -> {
                    jdbc.sql("INSERT INTO book_activity (folded, name) VALUES (?, ?)")
                            .params(folded, activity)
                            .update();
                    return activity;
                });
    }
}
