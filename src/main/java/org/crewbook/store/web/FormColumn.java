package org.crewbook.store.web;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values of several number fields of one name, which arrive joined by commas. A number field never sends a comma. */
public record FormColumn(String joined) {
    /** What a browser would send for one value of each row. */
    public static <T> String of(List<T> rows, Function<T, @Nullable Object> value) {
        return rows.stream().map(row -> String.valueOf(value.apply(row))).collect(Collectors.joining(","));
    }

    public String at(int row) {
        List<String> values = List.of(joined.split(",", -1));
        return row < values.size() ? values.get(row).strip() : "";
    }
}
