package org.crewbook.platform.database;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Reads rows straight into records. A page takes one query, by keyset, and one more for the total when the list is
 * longer than that page. The SQL given here is always the program's own: what people type goes in as parameters.
 */
public final class Listing<T> {

    /** With more ids than this, it is quicker to read a list until a page is full than to look each up. */
    public static final int MOST_TO_LOOK_UP = 1000;

    /**
     * Where records of one kind come from.
     *
     * @param table the table and its alias; conditions may refer only to this one, as the total is counted on it
     */
    public record Source<T>(String columns, String table, String joins, RowMapper<T> mapper) {

        public Listing<T> in(JdbcClient jdbc) {
            return new Listing<>(jdbc, this);
        }
    }

    private record Row<T>(T item, String cursor) {}

    private final JdbcClient jdbc;
    private final Source<T> source;
    private final List<String> conditions = new ArrayList<>();
    private final Map<String, Object> parameters = new HashMap<>();

    private @Nullable String key;
    private @Nullable String pickedFrom;

    private Listing(JdbcClient jdbc, Source<T> source) {
        this.jdbc = jdbc;
        this.source = source;
    }

    public Listing<T> where(String condition) {
        conditions.add(condition);
        return this;
    }

    /** Adds a condition with one parameter, unless there is no value to compare with. */
    public Listing<T> where(String condition, String name, @Nullable Object value) {
        return value == null ? this : with(name, value).where(condition);
    }

    /**
     * Keeps the rows whose column has one of these numbers or ids, unless they are null. They go as an array, so that a
     * list of any length is one statement, which the database has planned already.
     */
    public Listing<T> among(String column, @Nullable Collection<?> keys) {
        if (keys == null) {
            return this;
        }
        if (keys.isEmpty()) {
            return where("1 = 0");
        }
        Object[] each = keys.stream().map(Listing::asParameter).toArray();
        String name = "among" + conditions.size();
        return where(
                column + " = ANY (:" + name + ")",
                name,
                each[0] instanceof UUID
                        ? Arrays.copyOf(each, each.length, UUID[].class)
                        : Arrays.copyOf(each, each.length, Long[].class));
    }

    /**
     * The same for any number of them. H2 compares each row with each element of an array, so many go as a byte for every number from
     * the first to the last, and the list is read in its own order.
     */
    public Listing<T> amongAscending(String column, long[] numbers) {
        if (numbers.length <= MOST_TO_LOOK_UP) {
            return among(column, Arrays.stream(numbers).boxed().toList());
        }
        byte[] marks = new byte[Math.toIntExact(numbers[numbers.length - 1] - numbers[0] + 1)];
        Arrays.stream(numbers).forEach(number -> marks[(int) (number - numbers[0])] = 1);
        return with("beforeMarks", numbers[0] - 1)
                .with("marks", marks)
                .with("marked", new byte[] {1})
                .where(
                        "CASE WHEN %1$s > :beforeMarks THEN SUBSTRING(CAST(:marks AS BYTEA) FROM CAST(%1$s - :beforeMarks AS INTEGER) FOR 1) END = :marked"
                                .formatted(column));
    }

    public Listing<T> with(String name, Object value) {
        parameters.put(name, asParameter(value));
        return this;
    }

    /** Adds the condition once for each word, with {@code :typed} and {@code :folded} as patterns that find it anywhere. */
    public Listing<T> matching(SearchText text, String condition) {
        for (int index = 0; index < text.words().size(); index++) {
            String word = text.words().get(index);
            with("typed" + index, SearchText.anywhere(word));
            with("folded" + index, SearchText.anywhere(Folding.of(word)));
            where(condition.replace(":typed", ":typed" + index).replace(":folded", ":folded" + index));
        }
        return this;
    }

    /** Picks a page's rows by this column before anything is joined to them. H2 would join every match, and then sort. */
    public Listing<T> pickingBy(String column) {
        key = column;
        return this;
    }

    /** Chooses and counts the rows in the table as {@link QueryPlanner#reading} names it. It goes with {@link #pickingBy}. */
    public Listing<T> pickingFrom(String table) {
        pickedFrom = table;
        return this;
    }

    public Optional<T> one() {
        return jdbc.sql(select(source.columns(), conditions))
                .params(parameters)
                .query(source.mapper())
                .optional();
    }

    /** In no order. */
    public List<T> first(int most) {
        return jdbc.sql(select(source.columns(), conditions) + " LIMIT " + most)
                .params(parameters)
                .query(source.mapper())
                .list();
    }

    public List<T> all(ListOrder order) {
        String sql = select(source.columns(), conditions) + " ORDER BY " + order.terms();
        return jdbc.sql(sql).params(parameters).query(source.mapper()).list();
    }

    public Page<T> page(ListOrder order, Paging paging) {
        List<String> onThisPage = new ArrayList<>(conditions);
        String after = paging.after();
        if (after != null) {
            onThisPage.add(order.after(after, parameters));
        }
        String columns = source.columns() + ", " + order.cursorColumns();
        List<Row<T>> rows = jdbc.sql(limited(columns, onThisPage, order.terms(), "LIMIT " + (paging.limit() + 1)))
                .params(parameters)
                .query((row, number) -> new Row<>(source.mapper().mapRow(row, number), order.cursorOf(row)))
                .list();
        String next =
                rows.size() > paging.limit() ? rows.get(paging.limit() - 1).cursor() : null;
        List<T> items = rows.stream().limit(paging.limit()).map(Row::item).toList();
        return pageOf(items, next, paging);
    }

    /** A page in an order that the reader chose. Its cursor is an offset. */
    public Page<T> sorted(String terms, Paging paging) {
        int offset = paging.offset();
        List<T> rows = slice(terms, offset, paging.limit() + 1L);
        List<T> items = rows.stream().limit(paging.limit()).toList();
        return pageOf(items, rows.size() > items.size() ? Integer.toString(offset + items.size()) : null, paging);
    }

    public List<T> slice(String terms, long offset, long most) {
        return jdbc.sql(limited(source.columns(), conditions, terms, "LIMIT " + most + " OFFSET " + offset))
                .params(parameters)
                .query(source.mapper())
                .list();
    }

    /** The sum of an amount in each unit, for a table that has {@code currency} and {@code decimals}. */
    public List<Money> totals(String amount) {
        return jdbc.sql("SELECT currency, decimals, SUM(" + amount + ") AS total FROM " + source.table()
                        + whereClause(conditions) + " GROUP BY currency, decimals ORDER BY currency")
                .params(parameters)
                .query((row, number) -> Columns.money(row, "total"))
                .list();
    }

    public long count() {
        String sql = "SELECT COUNT(*) FROM " + rowsMeeting(conditions);
        return jdbc.sql(sql).params(parameters).query(Long.class).single();
    }

    /** Unlike a count, this stops reading once it knows. */
    public boolean hasMoreThan(int most) {
        String sql = "SELECT 1 FROM " + rowsMeeting(conditions) + " LIMIT 1 OFFSET " + most;
        return jdbc.sql(sql).params(parameters).query(Integer.class).optional().isPresent();
    }

    private Page<T> pageOf(List<T> items, @Nullable String next, Paging paging) {
        boolean isWhole = paging.after() == null && next == null;
        return new Page<>(
                items, next, isWhole || paging.countUpTo() == 0 ? items.size() : countUpTo(paging.countUpTo()));
    }

    private long countUpTo(long most) {
        return most == Long.MAX_VALUE
                ? count()
                : jdbc.sql("SELECT COUNT(*) FROM (SELECT 1 AS one FROM " + rowsMeeting(conditions) + " LIMIT "
                                + (most + 1) + ") found")
                        .params(parameters)
                        .query(Long.class)
                        .single();
    }

    private String limited(String columns, List<String> all, String terms, String limit) {
        return key == null
                ? select(columns, all) + " ORDER BY " + terms + " " + limit
                : "SELECT " + columns + " FROM (SELECT " + key + " AS chosen FROM " + rowsMeeting(all) + " ORDER BY "
                        + terms + " " + limit + ") page LEFT JOIN " + source.table() + " ON " + key + " = page.chosen "
                        + source.joins() + " ORDER BY " + terms;
    }

    private String rowsMeeting(List<String> all) {
        return Objects.requireNonNullElse(pickedFrom, source.table()) + whereClause(all);
    }

    private String select(String columns, List<String> all) {
        return "SELECT " + columns + " FROM " + source.table() + " " + source.joins() + whereClause(all);
    }

    private static String whereClause(List<String> all) {
        return all.isEmpty() ? "" : " WHERE (" + String.join(") AND (", all) + ")";
    }

    private static Object asParameter(Object value) {
        if (value instanceof PersonId person) {
            return person.value();
        }
        if (value instanceof Collection<?> values) {
            return values.stream().map(Listing::asParameter).toList();
        }
        if (value instanceof Instant instant) {
            return Columns.timestamp(instant);
        }
        return value instanceof Enum<?> constant ? constant.name() : value;
    }
}
