package org.crewbook.ledger.infrastructure.bank;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.ledger.application.bank.StatementLayout;
import org.crewbook.shared.Folding;
import org.crewbook.sheets.DateColumn;

/** Tells a statement's columns apart: by their headers where we know them, and else by their values. What stays in doubt is left to be chosen. */
final class ColumnGuess {

    /** More columns of sums than this are not tried against each other. */
    private static final int MOST_TRIED = 6;

    private static final Pattern LETTER = Pattern.compile("\\p{L}");

    private final CsvStatement table;
    private final List<String> headers;
    private final Map<BankHeaders, List<Integer>> byName = new EnumMap<>(BankHeaders.class);

    private final ColumnValues values;

    ColumnGuess(CsvStatement table) {
        this.table = table;
        this.headers = table.headers();
        this.values = new ColumnValues(table);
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
                        .filter(values::isCurrency)
                        .findFirst());
    }

    /** "Valuta" is a date in German and a currency in Swedish, so a header counts only if the values agree. */
    private Optional<Integer> date() {
        return Stream.concat(
                        named(BankHeaders.DATE)
                                .filter(column -> values.filled(column).anyMatch(DateColumn::isJustADate)),
                        columns().filter(values::isDate))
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
                .filter(first -> values.filled(first).findAny().isPresent()
                        && sums.stream().noneMatch(other -> values.areApart(first, other)))
                .map(List::of);
    }

    private List<Integer> amountsByValue() {
        List<Integer> sums = columns().filter(values::isSum).limit(MOST_TRIED).toList();
        List<List<Integer>> readings = Stream.concat(
                        sums.stream()
                                .filter(column -> !values.get(column).contains(""))
                                .map(List::of),
                        sums.stream()
                                .flatMap(out -> sums.stream()
                                        .filter(in -> values.areApart(out, in))
                                        .map(in -> List.of(out, in))))
                .toList();
        List<List<Integer>> proven = readings.stream()
                .filter(reading -> sums.stream()
                        .anyMatch(balance -> !reading.contains(balance) && values.explain(reading, balance)))
                .toList();
        if (proven.size() == 1) {
            return proven.get(0);
        }
        List<Integer> others = sums.stream()
                .filter(column -> !BankHeaders.mentions(BankHeaders.NO_MOVEMENT, headers.get(column)))
                .toList();
        return others.size() == 1
                        && (values.isSigned(others.get(0))
                                || directionFor(others.get(0)).isPresent())
                ? others
                : List.of();
    }

    private Optional<Integer> directionFor(int amount) {
        Optional<Integer> named = named(BankHeaders.DIRECTION).findFirst();
        if (named.isPresent() || values.isSigned(amount)) {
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
        boolean empty = values.filled(column).findAny().isEmpty();
        return !BankHeaders.mentions(BankHeaders.NO_TEXT, header)
                && !BankHeaders.mentions(BankHeaders.NO_MOVEMENT, header)
                && !BankHeaders.mentions(BankHeaders.SUM, header)
                && Stream.of(BankHeaders.STATUS, BankHeaders.TYPE, BankHeaders.DIRECTION)
                        .flatMap(this::named)
                        .noneMatch(other -> other == column)
                && (empty
                        ? !header.isEmpty()
                        : !values.isDate(column)
                                && !values.isCurrency(column)
                                && !values.isSum(column)
                                && (BankHeaders.mentions(BankHeaders.REFERENCE, header)
                                        || values.filled(column).anyMatch(LETTER.asPredicate())));
    }

    private Stream<Integer> mentioning(Pattern words) {
        return columns()
                .filter(column -> BankHeaders.mentions(words, headers.get(column))
                        && !BankHeaders.mentions(BankHeaders.NO_MOVEMENT, headers.get(column))
                        && !BankHeaders.mentions(BankHeaders.FOREIGN, headers.get(column))
                        && values.hasOnlyNumbers(column));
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
