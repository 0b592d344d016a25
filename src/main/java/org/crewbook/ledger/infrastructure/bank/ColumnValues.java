package org.crewbook.ledger.infrastructure.bank;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.sheets.DateColumn;
import org.crewbook.sheets.Sheet;

/** What the values in each column of a sheet look like, in the first rows that have a date. Columns are counted from 0. */
final class ColumnValues {

    static final int SAMPLE = 200;

    private static final Pattern NUMBER =
            Pattern.compile("(?:[A-Z]{3} ?)?[^\\p{L}\\d]{0,4}\\d[\\d.,' ]{0,30}[^\\p{L}\\d]{0,3}(?:[A-Z]{2,3}|kr|zł)?");
    private static final Pattern DECIMALS = Pattern.compile("[.,](\\d{1,2})\\D*$");
    private static final Pattern MINUS = Pattern.compile("[-–−(△▲]|DR$");

    private final CsvStatement table;
    private final List<List<String>> values;

    ColumnValues(CsvStatement table) {
        this.table = table;
        List<List<String>> sample = table.rows().stream()
                .limit(SAMPLE)
                .map(Sheet.Row::cells)
                .filter(cells -> cells.stream().anyMatch(DateColumn::looksLikeDate))
                .toList();
        this.values = IntStream.range(0, table.headers().size())
                .mapToObj(column -> sample.stream()
                        .map(cells -> column < cells.size() ? cells.get(column) : "")
                        .toList())
                .toList();
    }

    List<String> get(int column) {
        return values.get(column);
    }

    Stream<String> filled(int column) {
        return values.get(column).stream().filter(text -> !text.isEmpty());
    }

    boolean isDate(int column) {
        return all(column, text -> DateColumn.looksLikeDate(text) && DateColumn.isJustADate(text));
    }

    boolean isCurrency(int column) {
        return all(column, text -> BankWords.currency(text).isPresent());
    }

    /** Counts and account numbers have no decimals. */
    boolean isSum(int column) {
        return all(column, NUMBER.asMatchPredicate())
                && !isDate(column)
                && filled(column).anyMatch(DECIMALS.asPredicate());
    }

    boolean hasOnlyNumbers(int column) {
        return filled(column).allMatch(text -> NUMBER.matcher(text).matches() && !DateColumn.looksLikeDate(text));
    }

    boolean isSigned(int column) {
        return table.cells(column).stream().map(Sheet.Cell::text).anyMatch(MINUS.asPredicate());
    }

    /** Whether no row fills both. */
    boolean areApart(int one, int other) {
        return one != other
                && IntStream.range(0, values.get(one).size())
                        .allMatch(row -> roughly(one, row).signum() == 0
                                || roughly(other, row).signum() == 0);
    }

    /** Whether the balance follows from one column, with its signs or without, or from those for out and in. */
    boolean explain(List<Integer> reading, int balance) {
        List<BigDecimal> movements = IntStream.range(0, values.get(balance).size())
                .mapToObj(row -> reading.size() == 1
                        ? roughly(reading.get(0), row)
                        : roughly(reading.get(1), row)
                                .abs()
                                .subtract(roughly(reading.get(0), row).abs()))
                .toList();
        List<Optional<BigDecimal>> balances = IntStream.range(0, movements.size())
                .mapToObj(row -> values.get(balance).get(row).isEmpty()
                        ? Optional.<BigDecimal>empty()
                        : Optional.of(roughly(balance, row)))
                .toList();
        return RunningBalance.check(movements, balances).agrees()
                || (reading.size() == 1
                        && movements.size() > 2
                        && RunningBalance.signsOf(movements, balances, false)
                                .or(() -> RunningBalance.signsOf(movements, balances, true))
                                .isPresent());
    }

    /** Near enough to tell columns apart, with no currency at hand. */
    private BigDecimal roughly(int column, int row) {
        String text = values.get(column).get(row);
        Matcher decimals = DECIMALS.matcher(text);
        BigDecimal size = new BigDecimal("0" + text.replaceAll("\\D", ""))
                .movePointLeft(decimals.find() ? decimals.group(1).length() : 0);
        return MINUS.matcher(text).find() ? size.negate() : size;
    }

    private boolean all(int column, Predicate<String> test) {
        return filled(column).findAny().isPresent() && filled(column).allMatch(test);
    }
}
