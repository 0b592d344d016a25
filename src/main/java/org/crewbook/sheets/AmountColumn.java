package org.crewbook.sheets;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.AmountReader;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;

/** Reads a column of amounts. Which mark stands before the decimals is decided from all of them, and never guessed. */
public final class AmountColumn {

    /** The mark before the decimals. */
    public enum DecimalMark {
        POINT("\\.", ","),
        COMMA(",", "\\.");

        private final Pattern number;

        DecimalMark(String decimal, String grouping) {
            number = Pattern.compile("(\\d*|[1-9]\\d{0,2}(?:(?:%2$s|[ '])\\d{2,3})*(?:%2$s|[ '])\\d{3})(?:%1$s(\\d+))?"
                    .formatted(decimal, grouping));
        }
    }

    private static final Pattern NEGATIVE =
            Pattern.compile("[-–△▲] ?(.+)|(.+?) ?(?:-|DR)|\\((.+)\\)", Pattern.CASE_INSENSITIVE);
    private static final Pattern POSITIVE = Pattern.compile("^\\+ ?| ?(?:\\+|CR)$", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST = 64;

    private AmountColumn() {}

    /** An empty cell is zero. */
    public static List<Money> read(List<Sheet.Cell> cells, Unit unit, Optional<DecimalMark> chosen) {
        AmountReader reader = new AmountReader(Locale.ENGLISH, unit);
        UnaryOperator<String> bare = reader.bare();
        Map<DecimalMark, List<BigDecimal>> readings = new EnumMap<>(DecimalMark.class);
        chosen.map(List::of)
                .orElseGet(() -> List.of(DecimalMark.values()))
                .forEach(mark -> readings.put(mark, new ArrayList<>()));
        for (Sheet.Cell cell : cells) {
            readings.entrySet()
                    .removeIf(reading -> amountOf(cell.text(), reading.getKey(), unit, bare)
                            .map(reading.getValue()::add)
                            .isEmpty());
            if (readings.isEmpty()) {
                throw FileRefusals.onLine("FILE.NOT_AN_AMOUNT", "amount", cell.line(), cell.text());
            }
        }
        return IntStream.range(0, cells.size())
                .mapToObj(index ->
                        onlyReading(cells.get(index), readings.values().stream().map(all -> all.get(index)), unit))
                .toList();
    }

    private static Money onlyReading(Sheet.Cell cell, Stream<BigDecimal> readings, Unit unit) {
        List<BigDecimal> different =
                readings.map(BigDecimal::stripTrailingZeros).distinct().toList();
        if (different.size() > 1) {
            throw FileRefusals.onLine("FILE.AMBIGUOUS_AMOUNT", "decimalMark", cell.line(), cell.text());
        }
        BigDecimal amount = different.get(0);
        if (amount.scale() > unit.decimals() || amount.precision() - amount.scale() > Money.MAXIMUM_DIGITS) {
            throw FileRefusals.onLine("FILE.NOT_AN_AMOUNT", "amount", cell.line(), cell.text());
        }
        return new Money(amount, unit);
    }

    private static Optional<BigDecimal> amountOf(String text, DecimalMark mark, Unit unit, UnaryOperator<String> bare) {
        if (text.isEmpty() || text.equals("-")) {
            return Optional.of(BigDecimal.ZERO);
        }
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String signed = bare.apply(text);
        Matcher minus = NEGATIVE.matcher(signed);
        boolean negative = minus.matches();
        String digits = bare.apply(
                negative
                        ? Stream.of(1, 2, 3)
                                .map(minus::group)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElseThrow()
                        : POSITIVE.matcher(signed).replaceAll(""));
        Matcher parts = mark.number.matcher(digits);
        if (digits.isEmpty() || !parts.matches()) {
            return Optional.empty();
        }
        String fraction = requireNonNullElse(parts.group(2), "");
        // In a unit with no decimals, 1,000 can only be a thousand.
        if (unit.decimals() == 0 && fraction.length() == 3) {
            return Optional.empty();
        }
        BigDecimal amount = new BigDecimal("0" + parts.group(1).replaceAll("\\D", "") + "." + fraction + "0");
        return Optional.of(negative ? amount.negate() : amount);
    }
}
