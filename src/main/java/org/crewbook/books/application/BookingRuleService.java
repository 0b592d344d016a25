package org.crewbook.books.application;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.UUID;
import org.crewbook.books.domain.AccountType;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.BookingRule;
import org.crewbook.books.domain.BooksRepository;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The rules that suggest a category for a bank's line. Booking a line teaches one, and a treasurer can add or remove any. */
@Service
public class BookingRuleService {

    private static final int MOST = 1000;

    private final BooksAccess access;
    private final BooksRepository books;
    private final ChartRepository charts;
    private final JdbcClient jdbc;

    BookingRuleService(BooksAccess access, BooksRepository books, ChartRepository charts, JdbcClient jdbc) {
        this.access = access;
        this.books = books;
        this.charts = charts;
        this.jdbc = jdbc;
    }

    public List<BookingRule> list(Actor actor) {
        access.toKeep(actor);
        return all();
    }

    /** It takes the place of one with the same words. Unless that is said, it is for money in if its category is income. */
    @Transactional
    public BookingRule add(Actor actor, @Nullable String words, UUID categoryId, @Nullable Boolean incoming) {
        access.toKeep(actor);
        books.lock();
        BookAccount category = charts.read().requireCategory("categoryId", categoryId);
        List<BookingRule> rules = all();
        if (rules.size() >= MOST) {
            throw Fields.tooMany("words", MOST);
        }
        return save(
                rules,
                BookingRule.WORDS.accept(words),
                requireNonNullElse(incoming, category.type() == AccountType.INCOME),
                categoryId);
    }

    @Transactional
    public void remove(Actor actor, UUID id) {
        access.toKeep(actor);
        if (jdbc.sql("DELETE FROM booking_rule WHERE id = ?").param(id).update() == 0) {
            throw Refusal.notFound();
        }
    }

    /** Nothing is learnt from a line that the rules already gave that category. */
    void learn(String text, boolean incoming, UUID categoryId) {
        List<BookingRule> rules = all();
        if (rules.size() < MOST
                && BookingRule.bestFor(rules, text, incoming)
                        .filter(rule -> rule.accountId().equals(categoryId))
                        .isEmpty()) {
            BookingRule.wordsIn(text).ifPresent(words -> save(rules, words, incoming, categoryId));
        }
    }

    List<BookingRule> all() {
        return jdbc.sql("SELECT * FROM booking_rule ORDER BY LOWER(words), incoming")
                .query((row, number) -> new BookingRule(
                        Columns.uuid(row, "id"),
                        row.getString("words"),
                        row.getBoolean("incoming"),
                        Columns.uuid(row, "account_id")))
                .list();
    }

    private BookingRule save(List<BookingRule> rules, String words, boolean incoming, UUID categoryId) {
        rules.stream()
                .filter(old ->
                        old.incoming() == incoming && Folding.of(old.words()).equals(Folding.of(words)))
                .forEach(old -> jdbc.sql("DELETE FROM booking_rule WHERE id = ?")
                        .param(old.id())
                        .update());
        BookingRule rule = new BookingRule(UUID.randomUUID(), words, incoming, categoryId);
        jdbc.sql("INSERT INTO booking_rule (id, words, incoming, account_id) VALUES (?, ?, ?, ?)")
                .params(rule.id(), words, incoming, categoryId)
                .update();
        return rule;
    }
}
