package org.crewbook.books.application.report;

import java.util.Comparator;
import java.util.Set;
import org.crewbook.books.application.JournalKeys;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.database.Words;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Narrows the journal to some words. The rarest of them is looked up, as {@link WordIndex} explains. */
@Component
class JournalSearch {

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
                .flatMap(word -> JournalKeys.WORDS.rowsWith(jdbc, word).stream())
                .min(Comparator.comparingInt(Set::size))
                .ifPresent(keys -> entries.among("e.sort_key", keys));
    }
}
