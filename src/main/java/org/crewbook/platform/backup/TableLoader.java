package org.crewbook.platform.backup;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Inserts one table's rows. A row may refer to a later one of the same table, so such references are set last. */
final class TableLoader {
    private static final int ROWS_AT_A_TIME = 500;
    private static final int CHARACTERS_AT_A_TIME = 4_000_000;

    private record Reference(Table.Column column, String from, String to) {}

    private final Connection connection;
    private final Table table;
    private final List<Reference> references = new ArrayList<>();

    TableLoader(Connection connection, Table table) {
        this.connection = connection;
        this.table = table;
    }

    /** Returns how many rows there were. */
    long load(JsonParser rows) throws SQLException {
        long count = 0;
        long characters = 0;
        try (PreparedStatement insert = connection.prepareStatement(
                "INSERT INTO " + table.name() + " (" + String.join(", ", table.columnNames()) + ") VALUES ("
                        + String.join(", ", Collections.nCopies(table.columns().size(), "?")) + ")")) {
            while (rows.nextToken() == JsonToken.START_ARRAY) {
                List<@Nullable String> values = new ArrayList<>();
                while (rows.nextToken() != JsonToken.END_ARRAY) {
                    values.add(rows.getValueAsString());
                    characters += rows.getStringLength();
                }
                bind(insert, values);
                if (++count % ROWS_AT_A_TIME == 0 || characters > CHARACTERS_AT_A_TIME) {
                    insert.executeBatch();
                    characters = 0;
                }
            }
            insert.executeBatch();
        }
        for (Reference reference : references) {
            set(reference);
        }
        return count;
    }

    private void bind(PreparedStatement insert, List<@Nullable String> values) throws SQLException {
        for (int index = 0; index < table.columns().size(); index++) {
            Table.Column column = table.columns().get(index);
            String value = values.get(index);
            if (value != null && column.pointsAt().isPresent()) {
                String own = requireNonNull(
                        values.get(table.columnNames().indexOf(column.pointsAt().get())));
                references.add(new Reference(column, own, value));
                value = column.nullable() ? null : own;
            }
            if (value == null) {
                insert.setNull(index + 1, column.sqlType());
            } else {
                insert.setObject(index + 1, column.kind().read(value));
            }
        }
        insert.addBatch();
    }

    private void set(Reference reference) throws SQLException {
        Table.Column column = reference.column();
        try (PreparedStatement update = connection.prepareStatement("UPDATE " + table.name() + " SET " + column.name()
                + " = ? WHERE " + column.pointsAt().orElseThrow() + " = ?")) {
            update.setObject(1, column.kind().read(reference.to()));
            update.setObject(2, column.kind().read(reference.from()));
            update.executeUpdate();
        }
    }
}
