package org.crewbook.platform.backup;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A table as a backup sees it. Names are in lower case, and only ever come from the database itself. */
record Table(String name, List<Column> columns, Set<String> parents) {
    /**
     * One column.
     *
     * @param pointsAt the column of the same table that it refers to, if it does
     */
    record Column(
            String name, ValueKind kind, int sqlType, boolean nullable, boolean identity, Optional<String> pointsAt) {}

    List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }
}
