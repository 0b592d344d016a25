package org.crewbook.ledger.infrastructure.bank;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.ledger.application.bank.Findings;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.ledger.domain.bank.LineMarks;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;

/** A file of SWIFT MT940 statements. Each one's lines are checked against its opening and closing balances. */
final class Mt940Statement {

    private static final Pattern START = Pattern.compile("^:60[FM]:", Pattern.MULTILINE);
    private static final Pattern TAG = Pattern.compile(":(\\d\\d[A-Z]?|NS):(.*)", Pattern.DOTALL);
    private static final Pattern BALANCE = Pattern.compile("([CD])(\\d{6})([A-Z]{3})([\\d,.]++)");

    /** The value date, perhaps the booking date without its year, the direction, perhaps a letter of the currency, the amount, a type, and references. */
    private static final Pattern MOVEMENT =
            Pattern.compile("(\\d{6})(\\d{4})? *+(R?[CD])[A-Z]?([\\d,.]++)(?:[A-Z].{3})?(.*)");

    private static final Pattern SUBFIELD = Pattern.compile("\\?(\\d\\d)([^?]*+)");
    private static final Pattern SEPA_LABEL =
            Pattern.compile("(?:SVWZ|EREF|KREF|MREF|CRED|DEBT|ABWA|ABWE)\\+|NOTPROVIDED");
    private static final Pattern NAMED_IBAN = Pattern.compile("/(?:IBAN|CNTP)/([A-Z]{2}\\d\\d[A-Z0-9]{11,30})/");
    private static final int CENTURY = 2000;

    /** A line this long was cut for its length, perhaps inside a word. */
    private static final int FULL_LINE = 61;

    private record Field(long line, String tag, List<String> lines) {
        Matcher as(Pattern shape) {
            Matcher parts = shape.matcher(lines.get(0).strip());
            if (!parts.lookingAt()) {
                throw FileRefusals.malformed(line);
            }
            return parts;
        }
    }

    private Mt940Statement() {}

    static boolean startsLike(String start) {
        return START.matcher(start).find();
    }

    static List<BankLine> lines(String text, Unit unit, Findings findings) {
        List<Field> fields = fieldsIn(text);
        List<BankLine> lines = new ArrayList<>();
        Optional<Money> running = Optional.empty();
        String account = "";
        for (int index = 0; index < fields.size(); index++) {
            Field field = fields.get(index);
            if (field.tag().equals("25")) {
                account = field.lines().get(0).replace(unit.code(), "");
            } else if (field.tag().startsWith("60") && running.isEmpty()) {
                running = Optional.of(balanceIn(field, unit));
            } else if (field.tag().equals("61") && running.isPresent()) {
                BankLine line = lineOf(field, remarksAfter(fields, index), unit);
                running = Optional.of(running.get().plus(line.amount()));
                lines.add(line.marked(line.marks().ofAccount(account).withBalance(running.get())));
            } else if (field.tag().startsWith("62") && running.isPresent()) {
                Money closing = balanceIn(field, unit);
                findings.compare(field.line(), closing, running.get());
                findings.noteClosing(account, dateOf(field, field.as(BALANCE).group(2), null), closing);
                running = Optional.empty();
            } else if (field.tag().matches("6[012].?")) {
                throw FileRefusals.malformed(field.line());
            }
        }
        if (running.isPresent()) {
            throw FileRefusals.malformed(fields.get(fields.size() - 1).line());
        }
        return lines;
    }

    private static List<Field> fieldsIn(String text) {
        List<Field> fields = new ArrayList<>();
        long number = 0;
        for (String line : text.lines().toList()) {
            number++;
            Matcher tagged = TAG.matcher(line);
            if (tagged.matches()) {
                fields.add(new Field(number, tagged.group(1), new ArrayList<>(List.of(tagged.group(2)))));
            } else if (!fields.isEmpty() && !line.isBlank()) {
                fields.get(fields.size() - 1).lines().add(line);
            }
        }
        return fields;
    }

    private static Money balanceIn(Field field, Unit unit) {
        Matcher parts = field.as(BALANCE);
        if (!parts.group(3).equals(unit.code())) {
            throw FileRefusals.onLine("BANK.OTHER_CURRENCY", "currency", field.line(), parts.group(3));
        }
        Money amount = PlainAmount.of(parts.group(4), field.line(), unit);
        return parts.group(1).equals("D") ? amount.negated() : amount;
    }

    /** RC takes a credit back, so it is money out. */
    private static BankLine lineOf(Field field, List<String> remarks, Unit unit) {
        String joined = String.join("", remarks);
        boolean numbered = joined.matches("(?s)\\d{3}\\?\\d\\d.*");
        String text = numbered
                ? inSubfields(joined)
                : remarks.stream()
                        .map(line -> line.length() < FULL_LINE ? line + " " : line)
                        .collect(Collectors.joining());
        LineMarks marks = LineMarks.NONE.withParty(
                numbered
                        ? subfields(joined, "31")
                        : NAMED_IBAN
                                .matcher(joined)
                                .results()
                                .map(found -> found.group(1))
                                .findFirst()
                                .orElse(""));
        Matcher parts = field.as(MOVEMENT);
        Money amount = PlainAmount.of(parts.group(4), field.line(), unit);
        String reference = parts.group(5).replaceFirst("//.*", "").replaceAll("NONREF|^[EK]REF\\+?", "");
        String details = Stream.concat(
                        Stream.of(text, reference), field.lines().stream().skip(1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .distinct()
                .collect(Collectors.joining(" · "));
        return new BankLine(
                dateOf(field, parts.group(1), parts.group(2)),
                parts.group(3).matches("D|RC") ? amount.negated() : amount,
                details,
                marks);
    }

    /** The booking date is in the year that brings it nearest to the value date. Some banks count 30 days in February. */
    private static LocalDate dateOf(Field field, String valueDate, @Nullable String booked) {
        try {
            LocalDate value = dayOf(CENTURY + Integer.parseInt(valueDate.substring(0, 2)), valueDate.substring(2));
            return booked == null
                    ? value
                    : Stream.of(0, -1, 1)
                            .map(years -> dayOf(value.getYear() + years, booked))
                            .min(Comparator.comparingLong(day -> Math.abs(ChronoUnit.DAYS.between(day, value))))
                            .orElseThrow();
        } catch (DateTimeException noDate) {
            throw FileRefusals.onLine(
                    "FILE.NOT_A_DATE", "file", field.line(), valueDate + requireNonNullElse(booked, ""));
        }
    }

    private static LocalDate dayOf(int year, String monthAndDay) {
        YearMonth month = YearMonth.of(year, Integer.parseInt(monthAndDay.substring(0, 2)));
        return monthAndDay.matches("02(29|30)")
                ? month.atEndOfMonth()
                : month.atDay(Integer.parseInt(monthAndDay.substring(2)));
    }

    private static List<String> remarksAfter(List<Field> fields, int movement) {
        return fields.subList(movement + 1, fields.size()).stream()
                .takeWhile(field -> field.tag().matches("86|NS"))
                .flatMap(field -> field.lines().stream())
                .toList();
    }

    /** German banks number the parts: 32 and 33 are the name, 20 to 29 and 60 to 63 the purpose, and 00 the kind of booking. */
    private static String inSubfields(String text) {
        String name = subfields(text, "3[23]");
        String purpose = SEPA_LABEL
                .matcher(subfields(text, "2\\d|6[0-3]"))
                .replaceAll(" ")
                .strip();
        return Fields.given(
                        Stream.of(name, purpose).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · ")))
                .orElseGet(() -> subfields(text, "00"));
    }

    private static String subfields(String text, String numbers) {
        Predicate<String> wanted = Pattern.compile(numbers).asMatchPredicate();
        return SUBFIELD.matcher(text)
                .results()
                .filter(part -> wanted.test(part.group(1)))
                .map(part -> part.group(2))
                .collect(Collectors.joining());
    }
}
