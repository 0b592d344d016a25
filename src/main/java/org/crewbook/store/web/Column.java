package org.crewbook.store.web;

import java.util.List;

/** The values of several number fields of one name, which arrive joined by commas. A number field never sends a comma. */
public record Column(String joined) {
    public String at(int row) {
        List<String> values = List.of(joined.split(",", -1));
        return row < values.size() ? values.get(row).strip() : "";
    }
}
