package org.crewbook.books.application;

import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.books.domain.Bookkeeper;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.BooksRepository;
import org.crewbook.books.domain.Chart;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.books.domain.JournalEntry;
import org.crewbook.books.domain.JournalRepository;
import org.crewbook.books.domain.Particulars;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.ledger.PostingHistory;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Books the ledger's postings in their own transaction, just before it commits. By then every account is locked, so the
 * books' lock is the last, and one payment that makes several postings cannot deadlock with another.
 */
@Component
public class PostingListener {

    private final class Pending implements TransactionSynchronization {

        private final List<MoneyPosted> postings = new ArrayList<>();

        @Override
        public void beforeCommit(boolean readOnly) {
            book(this, Map.of());
        }
    }

    private final BooksRepository books;
    private final ChartRepository charts;
    private final Bookkeeper bookkeeper;
    private final JournalRepository journal;
    private final BankPlaces bankPlaces;
    private final BookingRuleService rules;
    private final EntityManager entities;
    private final JdbcClient jdbc;

    PostingListener(
            BooksRepository books,
            ChartRepository charts,
            Bookkeeper bookkeeper,
            JournalRepository journal,
            BankPlaces bankPlaces,
            BookingRuleService rules,
            EntityManager entities,
            JdbcClient jdbc) {
        this.books = books;
        this.charts = charts;
        this.bookkeeper = bookkeeper;
        this.journal = journal;
        this.bankPlaces = bankPlaces;
        this.rules = rules;
        this.entities = entities;
        this.jdbc = jdbc;
    }

    @EventListener
    public void on(MoneyPosted posted) {
        if (!posted.isInternal()) {
            pending().postings.add(posted);
        }
    }

    /** Books what has been posted so far, one of them in a treasurer's own words. Returns that one's entry. */
    public Optional<JournalEntry> bookNow(UUID postingId, Bookkeeper.Statement statement) {
        return Optional.ofNullable(book(pending(), Map.of(postingId, statement)).get(postingId));
    }

    public void bookNow() {
        book(pending(), Map.of());
    }

    /** For the postings that were made before the books were opened. */
    void takeIn(Books open, Chart chart, PostingHistory history) {
        journal.addingMany(() -> history.tell(open.years().firstDay(), posted -> {
            if (!posted.isInternal()) {
                bookkeeper.follow(open, chart, posted, statementOf(posted));
            }
        }));
    }

    void linkBankAccounts(Books open, Stream<UUID> bankAccounts) {
        bankAccounts.distinct().forEach(account -> bankPlaces.link(open, account));
    }

    private Map<UUID, JournalEntry> book(Pending pending, Map<UUID, Bookkeeper.Statement> statements) {
        List<MoneyPosted> postings = List.copyOf(pending.postings);
        pending.postings.clear();
        Map<UUID, JournalEntry> booked = new HashMap<>();
        if (postings.isEmpty()) {
            return booked;
        }
        entities.flush();
        books.lock().ifPresent(open -> {
            linkBankAccounts(
                    open,
                    postings.stream()
                            .flatMap(posted -> Stream.ofNullable(posted.filing().bankAccountId())));
            Chart chart = charts.read();
            journal.addingMany(() -> postings.forEach(posted -> bookOne(
                            open,
                            chart,
                            posted,
                            Objects.requireNonNullElseGet(statements.get(posted.id()), () -> statementOf(posted)))
                    .ifPresent(entry -> booked.put(posted.id(), entry))));
        });
        return booked;
    }

    private Optional<JournalEntry> bookOne(
            Books open, Chart chart, MoneyPosted posted, Bookkeeper.Statement statement) {
        Optional<JournalEntry> entry = bookkeeper.follow(open, chart, posted, statement);
        UUID category = posted.filing().categoryId();
        if (posted.filing().bankAccountId() != null && category != null) {
            rules.learn(
                    statement.particulars().text(),
                    posted.changeOf(MoneyPosted.Holder.FUND, open.unit()).isPositive(),
                    category);
        }
        return entry;
    }

    /** The note of a bank's line begins with its date, which the entry has anyway. */
    private Bookkeeper.Statement statementOf(MoneyPosted posted) {
        String party = posted.sides().stream()
                .flatMap(side -> Stream.ofNullable(side.member()))
                .findFirst()
                .map(member -> jdbc.sql("SELECT name FROM person WHERE id = ?")
                        .param(member.value())
                        .query(String.class)
                        .single())
                .orElse("");
        String text = posted.note().startsWith(posted.date().toString())
                ? posted.note().substring(posted.date().toString().length()).strip()
                : posted.note();
        return new Bookkeeper.Statement(
                new Particulars(posted.date(), text, party, "", UUID.randomUUID(), posted.actor()),
                Optional.empty(),
                List.of(),
                Optional.empty());
    }

    private Pending pending() {
        return TransactionSynchronizationManager.getSynchronizations().stream()
                .flatMap(registered -> registered instanceof Pending own ? Stream.of(own) : Stream.<Pending>empty())
                .findFirst()
                .orElseGet(() -> {
                    Pending first = new Pending();
                    TransactionSynchronizationManager.registerSynchronization(first);
                    return first;
                });
    }
}
