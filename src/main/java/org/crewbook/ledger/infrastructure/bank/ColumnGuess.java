package org.crewbook.ledger.infrastructure.bank;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.ledger.application.bank.StatementLayout;
import org.crewbook.shared.Folding;
import org.crewbook.sheets.DateColumn;
import org.crewbook.sheets.Sheet;

/** Tells a statement's columns apart: by their headers where we know them, and else by their values. What stays in doubt is left to be chosen. */
final class ColumnGuess {

    private static final int SAMPLE = 200;

    /** More columns of sums than this are not tried against each other. */
    private static final int MOST_TRIED = 6;

    private static final Pattern NUMBER =
            Pattern.compile("(?:[A-Z]{3} ?)?[^\\p{L}\\d]{0,4}\\d[\\d.,' ]{0,30}[^\\p{L}\\d]{0,3}(?:[A-Z]{2,3}|kr|zł)?");
    private static final Pattern DECIMALS = Pattern.compile("[.,](\\d{1,2})\\D*$");
    private static final Pattern MINUS = Pattern.compile("[-–−(△▲]|DR$");
    private static final Pattern LETTER = Pattern.compile("\\p{L}");

    private final CsvStatement table;
    private final List<String> headers;
    private final Map<BankHeaders, List<Integer>> byName = new EnumMap<>(BankHeaders.class);

    /** By column, counted from 0, the cells of the first rows that have a date. */
    private final List<List<String>> values;

    ColumnGuess(CsvStatement table) {
        this.table = table;
        this.headers = table.headers();
        List<List<String>> sample = table.rows().stream()
                .limit(SAMPLE)
                .map(Sheet.Row::cells)
                .filter(cells -> cells.stream().anyMatch(DateColumn::looksLikeDate))
                .toList();
        this.values = IntStream.range(0, headers.size())
                .mapToObj(column -> sample.stream()
                        .map(cells -> column < cells.size() ? cells.get(column) : "")
                        .toList())
                .toList();
    }

    StatementLayout layout() {
        Optional<Integer> date = date();
        List<Integer> amounts = amounts();
        Optional<Integer> single = amounts.size() == 1 ? Optional.of(amounts.get(0)) : Optional.empty();
        Optional<Integer> direction = single.flatMap(this::directionFor);
        Set<Integer> taken = Stream.of(date.stream(), amounts.stream(), direction.stream())
                .flatMap(columns -> columns)
                .collect(Collectors.toSet());
        return new StatementLayout(
                numberOf(date),
                numberOf(single),
                amounts.size() == 2 ? numberOf(Optional.of(amounts.get(0))) : "",
                amounts.size() == 2 ? numberOf(Optional.of(amounts.get(1))) : "",
                numberOf(direction),
                Stream.concat(
                                named(BankHeaders.DETAILS),
                                columns().filter(column -> !taken.contains(column) && isText(column)))
                        .distinct()
                        .map(column -> Integer.toString(column + 1))
                        .collect(Collectors.joining(",")),
                null,
                null,
                null,
                null);
    }

    /** The column that says which currency the amounts are in. Another may say what they were converted from. */
    Optional<Integer> currencyFor(int amount) {
        String kind = Folding.of(headers.get(amount)).replaceFirst(" .*", "") + " ";
        return named(BankHeaders.CURRENCY)
                .findFirst()
                .or(() -> columns()
                        .filter(column -> BankHeaders.mentions(BankHeaders.CURRENCY_ALONE, headers.get(column))
                                || (column == amount + 1
                                        && Folding.of(headers.get(column)).startsWith(kind)))
                        .filter(this::isCurrency)
                        .findFirst());
    }

    /** "Valuta" is a date in German and a currency in Swedish, so a header counts only if the values agree. */
    private Optional<Integer> date() {
        return Stream.concat(
                        named(BankHeaders.DATE).filter(column -> filled(column).anyMatch(DateColumn::isJustADate)),
                        columns().filter(this::isDate))
                .findFirst()
                .or(() -> named(BankHeaders.DATE).findFirst());
    }

    /** One column; or the one for out and the one for in; or none. */
    private List<Integer> amounts() {
        return pair(named(BankHeaders.DEBIT), named(BankHeaders.CREDIT))
                .or(() -> named(BankHeaders.AMOUNT).findFirst().map(List::of))
                .or(() -> pair(mentioning(BankHeaders.OUT), mentioning(BankHeaders.IN)))
                .or(this::amountByWord)
                .orElseGet(this::amountsByValue);
    }

    /** Of two that take turns, either could be the one for out. */
    private Optional<List<Integer>> amountByWord() {
        List<Integer> sums = mentioning(BankHeaders.SUM).limit(MOST_TRIED).toList();
        return sums.stream()
                .findFirst()
                .filter(first ->
                        filled(first).findAny().isPresent() && sums.stream().noneMatch(other -> areApart(first, other)))
                .map(List::of);
    }

    private List<Integer> amountsByValue() {
        List<Integer> sums = columns().filter(this::isSum).limit(MOST_TRIED).toList();
        List<List<Integer>> readings = Stream.concat(
                        sums.stream()
                                .filter(column -> !values.get(column).contains(""))
                                .map(List::of),
                        sums.stream()
                                .flatMap(out -> sums.stream()
                                        .filter(in -> areApart(out, in))
                                        .map(in -> List.of(out, in))))
                .toList();
        List<List<Integer>> proven = readings.stream()
                .filter(reading ->
                        sums.stream().anyMatch(balance -> !reading.contains(balance) && explains(reading, balance)))
                .toList();
        if (proven.size() == 1) {
            return proven.get(0);
        }
        List<Integer> others = sums.stream()
                .filter(column -> !BankHeaders.mentions(BankHeaders.NO_MOVEMENT, headers.get(column)))
                .toList();
        return others.size() == 1
                        && (isSigned(others.get(0))
                                || directionFor(others.get(0)).isPresent())
                ? others
                : List.of();
    }

    private boolean explains(List<Integer> reading, int balance) {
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
        return RunningBalance.check(movements, balances).agrees();
    }

    private Optional<Integer> directionFor(int amount) {
        Optional<Integer> named = named(BankHeaders.DIRECTION).findFirst();
        if (named.isPresent() || isSigned(amount)) {
            return named;
        }
        return Stream.concat(
                        named(BankHeaders.TYPE)
                                .filter(type -> table.cells(type).stream().anyMatch(Directions::saysDebit)),
                        columns()
                                .filter(column -> named(BankHeaders.DETAILS).noneMatch(column::equals))
                                .filter(column ->
                                        Directions.areAll(values.get(column), Math.abs(column - amount) == 1)))
                .findFirst();
    }

    /** An empty column with a header counts, since the next statement may fill it. */
    private boolean isText(int column) {
        String header = headers.get(column);
        boolean empty = filled(column).findAny().isEmpty();
        return !BankHeaders.mentions(BankHeaders.NO_TEXT, header)
                && !BankHeaders.mentions(BankHeaders.NO_MOVEMENT, header)
                && !BankHeaders.mentions(BankHeaders.SUM, header)
                && Stream.of(BankHeaders.STATUS, BankHeaders.TYPE, BankHeaders.DIRECTION)
                        .flatMap(this::named)
                        .noneMatch(other -> other == column)
                && (empty
                        ? !header.isEmpty()
                        : !isDate(column)
                                && !isCurrency(column)
                                && !isSum(column)
                                && (BankHeaders.mentions(BankHeaders.REFERENCE, header)
                                        || filled(column).anyMatch(LETTER.asPredicate())));
    }

    private boolean isDate(int column) {
        return all(column, text -> DateColumn.looksLikeDate(text) && DateColumn.isJustADate(text));
    }

    private boolean isCurrency(int column) {
        return all(column, text -> BankWords.currency(text).isPresent());
    }

    /** Counts and account numbers have no decimals. */
    private boolean isSum(int column) {
        return all(column, NUMBER.asMatchPredicate())
                && !isDate(column)
                && filled(column).anyMatch(DECIMALS.asPredicate());
    }

    private boolean isSigned(int column) {
        return table.cells(column).stream().map(Sheet.Cell::text).anyMatch(MINUS.asPredicate());
    }

    /** Whether no row fills both. */
    private boolean areApart(int one, int other) {
        return one != other
                && IntStream.range(0, values.get(one).size())
                        .allMatch(row -> roughly(one, row).signum() == 0
                                || roughly(other, row).signum() == 0);
    }

    /** Near enough to tell columns apart, with no currency at hand. */
    private BigDecimal roughly(int column, int row) {
        String text = values.get(column).get(row);
        Matcher decimals = DECIMALS.matcher(text);
        BigDecimal size = new BigDecimal("0" + text.replaceAll("\\D", ""))
                .movePointLeft(decimals.find() ? decimals.group(1).length() : 0);
        return MINUS.matcher(text).find() ? size.negate() : size;
    }

    private Stream<Integer> mentioning(Pattern words) {
        return columns()
                .filter(column -> BankHeaders.mentions(words, headers.get(column))
                        && !BankHeaders.mentions(BankHeaders.NO_MOVEMENT, headers.get(column))
                        && !BankHeaders.mentions(BankHeaders.FOREIGN, headers.get(column))
                        && filled(column)
                                .allMatch(text -> NUMBER.matcher(text).matches() && !DateColumn.looksLikeDate(text)));
    }

    private boolean all(int column, Predicate<String> test) {
        return filled(column).findAny().isPresent() && filled(column).allMatch(test);
    }

    private Stream<String> filled(int column) {
        return values.get(column).stream().filter(text -> !text.isEmpty());
    }

    private Stream<Integer> named(BankHeaders names) {
        return byName.computeIfAbsent(names, kind -> kind.in(headers)).stream().map(column -> column - 1);
    }

    private Stream<Integer> columns() {
        return IntStream.range(0, headers.size()).boxed();
    }

    private static Optional<List<Integer>> pair(Stream<Integer> out, Stream<Integer> in) {
        return out.findFirst()
                .flatMap(first ->
                        in.filter(other -> !other.equals(first)).findFirst().map(second -> List.of(first, second)));
    }

    private static String numberOf(Optional<Integer> column) {
        return column.map(index -> Integer.toString(index + 1)).orElse("");
    }
}
