package org.crewbook.platform.database;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;

/**
 * The column that a table is sorted by, as its address says it: {@code name}, or {@code -name} for the other way.
 *
 * @param column empty for the table's usual order
 */
public record TableSort(String column, boolean descending) {

    public static TableSort of(@Nullable String typed) {
        String text = Fields.given(typed).orElse("");
        return text.startsWith("-") ? new TableSort(text.substring(1), true) : new TableSort(text, false);
    }

    public boolean isUsual() {
        return column.isEmpty();
    }

    /** The {@code ORDER BY} terms, given the expressions of each column that can be sorted by. Empty cells go last. */
    public String terms(Map<String, List<String>> expressions, String tieBreak) {
        return directed(expressions).map(term -> term + " NULLS LAST, ").collect(Collectors.joining()) + tieBreak;
    }

    /** For expressions that are never empty and tell any two rows apart. One index then serves both ways. */
    public String terms(Map<String, List<String>> expressions) {
        return directed(expressions).collect(Collectors.joining(", "));
    }

    private Stream<String> directed(Map<String, List<String>> expressions) {
        List<String> own = expressions.get(column);
        if (own == null) {
            throw Fields.invalid("sort");
        }
        return own.stream().map(term -> descending ? term + " DESC" : term);
    }
}
