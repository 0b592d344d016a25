package org.crewbook.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * A table of the {@link Words} of texts that never change, each beside the number of its row. Reading a list newest
 * first soon fills a page for a common word. For a rare one it would read every row, so this says which to read.
 */
public record WordIndex(String table, String key) {
    /** A word in more rows than this is common. */
    public static final int RARE = 2000;

    public void add(JdbcClient jdbc, long row, String text) {
        for (String word : Words.toIndex(text)) {
            jdbc.sql("INSERT INTO " + table + " (word, " + key + ") VALUES (?, ?)")
                    .params(word.getBytes(UTF_8), row)
                    .update();
        }
    }

    /** Nothing, once the word has proved common. */
    public Optional<Set<Long>> rowsWith(JdbcClient jdbc, Words.Sought word) {
        Set<Long> rows = new HashSet<>();
        for (String prefix : word.prefixes()) {
            rows.addAll(jdbc.sql("SELECT DISTINCT " + key + " FROM " + table + " WHERE word >= ? AND word < ? LIMIT "
                            + (RARE + 1))
                    .params(prefix.getBytes(UTF_8), Words.endOfRange(prefix))
                    .query((row, number) -> row.getLong(1))
                    .set());
        }
        return Optional.of(rows).filter(found -> found.size() <= RARE);
    }
}
