package org.crewbook.platform.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crewbook.shared.Fields;

/** The order of a list, and its cursor for keyset pagination. */
public interface ListOrder {

    /** The {@code ORDER BY} terms. They must tell any two rows apart. */
    String terms();

    /** The columns to select, from which {@link #cursorOf} reads. */
    String cursorColumns();

    String cursorOf(ResultSet row) throws SQLException;

    /** The condition for rows after the cursor. It adds the values that it needs to the parameters. */
    String after(String cursor, Map<String, Object> parameters);

    static ListOrder newestFirst(String sequenceColumn) {
        return new NewestFirst(sequenceColumn);
    }

    /** Ascending by a whole number; rows that tie go newest first. */
    static ListOrder ranked(String rank, String sequenceColumn) {
        return new Ranked(rank, sequenceColumn);
    }

    static ListOrder oldestFirst(String sequenceColumn) {
        return new Ranked(sequenceColumn, sequenceColumn);
    }

    /** The same order, among rows that share a value. H2 reads an index in order only if its first column is named too. */
    default ListOrder within(String sharedColumn) {
        return new Within(sharedColumn, this);
    }

    /** The earliest date first and none last; rows that tie go newest first. */
    static ListOrder byDate(String date, String sequenceColumn) {
        return new ByDate(date, sequenceColumn);
    }

    /** By name, for a table that has a {@code sort_key} and a UUID {@code id}. */
    static ListOrder byName(String alias) {
        return new ByName(alias);
    }

    /** Descending by an identity column. */
    record NewestFirst(String column) implements ListOrder {

        @Override
        public String terms() {
            return column + " DESC";
        }

        @Override
        public String cursorColumns() {
            return column + " AS cursor_number";
        }

        @Override
        public String cursorOf(ResultSet row) throws SQLException {
            return Long.toString(row.getLong("cursor_number"));
        }

        @Override
        public String after(String cursor, Map<String, Object> parameters) {
            parameters.put("afterNumber", Fields.number("after", cursor));
            return column + " < :afterNumber";
        }
    }

    /** In dictionary order; namesakes go by id. */
    record ByName(String alias) implements ListOrder {

        private static final Pattern CURSOR = Pattern.compile("((?:[0-9a-f]{2}){1,200})_(.+)");

        @Override
        public String terms() {
            return alias + ".sort_key, " + alias + ".id";
        }

        @Override
        public String cursorColumns() {
            return alias + ".sort_key AS cursor_key, " + alias + ".id AS cursor_id";
        }

        @Override
        public String cursorOf(ResultSet row) throws SQLException {
            return HexFormat.of().formatHex(row.getBytes("cursor_key")) + "_" + Columns.uuid(row, "cursor_id");
        }

        @Override
        public String after(String cursor, Map<String, Object> parameters) {
            Matcher parts = CURSOR.matcher(cursor);
            if (!parts.matches()) {
                throw Fields.invalid("after");
            }
            parameters.put("afterKey", HexFormat.of().parseHex(parts.group(1)));
            parameters.put("afterId", Fields.uuid("after", parts.group(2)));
            return "%1$s.sort_key >= :afterKey AND (%1$s.sort_key > :afterKey OR %1$s.id > :afterId)".formatted(alias);
        }
    }

    /** Ascending by an expression, then descending by an identity column. */
    record Ranked(String rank, String column) implements ListOrder {

        @Override
        public String terms() {
            return rank.equals(column) ? rank : rank + ", " + column + " DESC";
        }

        @Override
        public String cursorColumns() {
            return rank + " AS cursor_rank, " + column + " AS cursor_number";
        }

        @Override
        public String cursorOf(ResultSet row) throws SQLException {
            return row.getLong("cursor_rank") + "_" + row.getLong("cursor_number");
        }

        @Override
        public String after(String cursor, Map<String, Object> parameters) {
            String[] parts = cursor.split("_", -1);
            if (parts.length != 2) {
                throw Fields.invalid("after");
            }
            parameters.put("afterRank", Fields.number("after", parts[0]));
            parameters.put("afterNumber", Fields.number("after", parts[1]));
            return "%1$s >= :afterRank AND (%1$s > :afterRank OR %2$s < :afterNumber)".formatted(rank, column);
        }
    }

    /** Another order, after a column that is the same in every row. */
    record Within(String shared, ListOrder order) implements ListOrder {
        @Override
        public String terms() {
            return shared + ", " + order.terms();
        }

        @Override
        public String cursorColumns() {
            return order.cursorColumns();
        }

        @Override
        public String cursorOf(ResultSet row) throws SQLException {
            return order.cursorOf(row);
        }

        @Override
        public String after(String cursor, Map<String, Object> parameters) {
            return order.after(cursor, parameters);
        }
    }

    /** Its cursor has the date as a number, such as 20310415, and all nines for none. */
    record ByDate(String date, String column) implements ListOrder {
        @Override
        public String terms() {
            return date + " NULLS LAST, " + column + " DESC";
        }

        @Override
        public String cursorColumns() {
            return asNumber().cursorColumns();
        }

        @Override
        public String cursorOf(ResultSet row) throws SQLException {
            return asNumber().cursorOf(row);
        }

        @Override
        public String after(String cursor, Map<String, Object> parameters) {
            return asNumber().after(cursor, parameters);
        }

        private ListOrder asNumber() {
            return new Ranked(
                    "COALESCE(EXTRACT(YEAR FROM %1$s) * 10000 + EXTRACT(MONTH FROM %1$s) * 100 + EXTRACT(DAY FROM %1$s), 99999999)"
                            .formatted(date),
                    column);
        }
    }
}
