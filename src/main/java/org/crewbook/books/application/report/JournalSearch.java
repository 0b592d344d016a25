package org.crewbook.books.application.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.List;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.database.Words;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Narrows the journal to some words. Reading the entries newest first soon fills a page for a common word. For a rare
 * one it would read them all, so the index of words says which to read.
 */
@Component
class JournalSearch {

    private static final int RARE = 2000;

    private final JdbcClient jdbc;

    JournalSearch(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void narrow(Listing<?> entries, String typed) {
        entries.matching(
                SearchText.of(typed),
                typed.matches("#\\d{1,15}")
                        ? "e.number = " + Long.parseLong(typed.substring(1)) + " OR e.folded LIKE :folded"
                        : "e.folded LIKE :folded");
        Words.toFind(typed).stream()
                .map(this::keysWith)
                .filter(keys -> keys.size() <= RARE)
                .min(Comparator.comparingInt(List::size))
                .ifPresent(keys -> entries.among("e.sort_key", keys));
    }

    /** It stops once the word has proved common. */
    private List<Long> keysWith(Words.Sought word) {
        return word.prefixes().stream()
                .flatMap(prefix -> jdbc
                        .sql("SELECT sort_key FROM journal_word WHERE word >= ? AND word < ? LIMIT ?")
                        .params(prefix.getBytes(UTF_8), Words.endOfRange(prefix), RARE + 1)
                        .query((row, number) -> row.getLong(1))
                        .list()
                        .stream())
                .toList();
    }
}
