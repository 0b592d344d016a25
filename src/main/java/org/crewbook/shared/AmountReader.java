package org.crewbook.shared;

import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.util.Currency;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads an amount as a person types it: {@code 1,234.50}, {@code 1.234,50}, {@code 1 234}, in any script's digits,
 * with or without the unit's symbol.
 *
 * <p>Only one shape has two readings: a single mark with three digits after it, as in {@code 1.234}. It is read when the
 * reader's language and the unit's decimals point the same way. Otherwise the person is asked.
 */
public record AmountReader(Locale language, Unit unit) {

    private static final int LONGEST_TEXT = 64;
    private static final int GROUP = 3;
    private static final Pattern TWO_READINGS = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");
    private static final Pattern UNGROUPED = Pattern.compile("(?<whole>[0-9]*)(?:[.,](?<fraction>[0-9]*))?");
    // Groups of three, or of two before the last as in India. The decimal mark differs from the grouping one.
    private static final Pattern GROUPED = Pattern.compile(
            "(?<whole>[1-9][0-9]{0,2}(?<mark>[., '])(?:(?:[0-9]{3}\\k<mark>)*|(?:[0-9]{2}\\k<mark>)+)[0-9]{3})"
                    + "(?:(?!\\k<mark>)[.,](?<fraction>[0-9]*))?");

    public Money read(String field, @Nullable String typed) {
        String text = Fields.filled(field, typed);
        if (text.length() > LONGEST_TEXT) {
            throw Money.tooLarge(field);
        }
        String signed = bare().apply(text);
        boolean negative = signed.startsWith("-");
        String number = negative || signed.startsWith("+") ? signed.substring(1) : signed;
        Money money = Money.parse(field, plainDecimal(field, number), unit);
        return negative ? money.negated() : money;
    }

    /** Writes a number so that this reader reads it back: no grouping, and the language's own decimal mark. */
    public String write(BigDecimal number) {
        return number.toPlainString().replace('.', decimalMark());
    }

    /** Brings text to plain digits, without the unit's symbol. */
    public UnaryOperator<String> bare() {
        List<String> symbols = symbols();
        return text -> withoutSymbol(inPlainDigits(text), symbols);
    }

    private String plainDecimal(String field, String number) {
        if (TWO_READINGS.matcher(number).matches()) {
            return theOnlyReading(field, number);
        }
        Matcher parts = Stream.of(UNGROUPED, GROUPED)
                .map(shape -> shape.matcher(number))
                .filter(shape -> shape.matches() && number.chars().anyMatch(Character::isDigit))
                .findFirst()
                .orElseThrow(() -> Violation.of("MONEY.NOT_A_NUMBER")
                        .at(field)
                        .with("example", Money.example(unit).replace('.', decimalMark()))
                        .refusal());
        String whole = "0" + parts.group("whole").replaceAll("[^0-9]", "");
        return Fields.given(parts.group("fraction"))
                .map(fraction -> whole + "." + fraction)
                .orElse(whole);
    }

    private String theOnlyReading(String field, String number) {
        char mark = number.charAt(number.length() - GROUP - 1);
        String asThousands = number.replace(String.valueOf(mark), "");
        boolean decimalByLanguage = mark == decimalMark();
        boolean decimalByUnit = unit.decimals() >= GROUP;
        if (decimalByLanguage == decimalByUnit) {
            return decimalByUnit ? number.replace(mark, '.') : asThousands;
        }
        Violation question = decimalByUnit
                ? Violation.of("MONEY.AMBIGUOUS").with("fraction", number.replace(mark, decimalMark()))
                : Violation.of("MONEY.AMBIGUOUS_DECIMALS")
                        .with("currency", unit.code())
                        .with("decimals", unit.decimals());
        throw question.at(field)
                .with("typed", number)
                .with("whole", asThousands)
                .refusal();
    }

    private char decimalMark() {
        return DecimalFormatSymbols.getInstance(language).getDecimalSeparator() == ',' ? ',' : '.';
    }

    private static String withoutSymbol(String text, List<String> symbols) {
        for (String symbol : symbols) {
            if (text.regionMatches(true, 0, symbol, 0, symbol.length())) {
                return text.substring(symbol.length()).strip();
            }
            int start = text.length() - symbol.length();
            if (text.regionMatches(true, start, symbol, 0, symbol.length())) {
                return text.substring(0, start).strip();
            }
        }
        return text;
    }

    private List<String> symbols() {
        if (Unit.findCurrency(unit.code()).isEmpty()) {
            return List.of(unit.code());
        }
        Currency currency = Currency.getInstance(unit.code());
        return Stream.of(
                        Currency.LONG_NAME,
                        Currency.SYMBOL_NAME,
                        Currency.NARROW_SYMBOL_NAME,
                        Currency.VARIANT_SYMBOL_NAME)
                .map(style -> currency.getName(language, style, null))
                .flatMap(name -> Stream.of(unit.code(), name))
                .flatMap(name -> Stream.of(name, "JPY".equals(name) ? "円" : name))
                .map(AmountReader::inPlainDigits)
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
    }

    private static String inPlainDigits(String text) {
        StringBuilder plain = new StringBuilder();
        // Normalising would turn the likes of ² and ½ into digits, and 10² is not 102.
        Normalizer.normalize(text.replaceAll("\\p{No}", "?"), Normalizer.Form.NFKC)
                .codePoints()
                .filter(character -> Character.getType(character) != Character.FORMAT)
                .map(AmountReader::plain)
                .forEach(plain::appendCodePoint);
        return plain.toString().strip();
    }

    private static int plain(int character) {
        return switch (character) {
            case '٫', '。' -> '.';
            case '、' -> ',';
            case '’', '٬' -> '\'';
            case '−' -> '-';
            default -> Character.isDigit(character) ? '0' + Character.digit(character, 10) : character;
        };
    }
}
