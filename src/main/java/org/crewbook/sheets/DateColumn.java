package org.crewbook.sheets;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.platform.language.Languages;
import org.crewbook.shared.Folding;

/** Reads a column of dates. Whether the day or the month comes first is decided from all of them, and never guessed. */
public final class DateColumn {

    /** The order of the numbers in a date. */
    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    private static final Pattern TIME = Pattern.compile(
            "(?:(?<=\\d)t|[ ,]{1,3}(?:at )?)\\d{1,2}(?::\\d{2}| ?[ap]m\\b).*$| ?(?:午[前後]|오[전후]|\\d{1,2}時).*$");

    /** Of a month or a weekday. Chinese, Japanese and Korean have numbers for months, and so no such names. */
    private static final String NAME = "[\\p{L}&&[^\\p{IsHan}\\p{IsHangul}]]{3,}";

    private static final Pattern PART = Pattern.compile("(\\d+)(?:st|nd|rd|th)?|(" + NAME + ")");
    private static final Pattern DOTTED = Pattern.compile("\\d{1,2}\\. ?\\d{1,2}\\. ?\\d{2,4}.*");
    private static final Pattern LETTER_IN_NUMBER =
            Pattern.compile("\\d(?!st|nd|rd|th|z)[a-z]{1,2}(?![a-z])|(?<![a-z])[a-z]{1,2}\\d");

    /** What a spreadsheet shows of a date that has lost its format: the days since 1900, here from 1982 to 2091. */
    private static final Pattern SERIAL = Pattern.compile("([3-6]\\d{4})(?:[.,]\\d+)?");

    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final Pattern RANGE =
            Pattern.compile("\\p{L}+\\.? \\d\\d? ?[-–&+] ?\\d\\d?|\\d\\d?\\.? ?[-–&+] ?\\d\\d?\\.? \\p{L}+");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern FILLER = Pattern.compile("st|nd|rd|th|de|of|feira|[zг]|[年月日火水木金土曜년월일]+");

    /** Ours that name their months, and Dutch, in which we read bank statements too. */
    private static final List<Locale> LANGUAGES = Stream.concat(
                    Languages.ALL.stream(), Stream.of(Locale.forLanguageTag("nl")))
            .filter(language ->
                    Month.JANUARY.getDisplayName(TextStyle.FULL, language).matches(NAME))
            .toList();

    private static final Set<String> WEEKDAYS = LANGUAGES.stream()
            .flatMap(language -> Arrays.stream(DayOfWeek.values())
                    .flatMap(day -> Stream.of(TextStyle.FULL, TextStyle.SHORT)
                            .map(style -> Folding.of(day.getDisplayName(style, language))
                                    .replaceAll("[.-].*", ""))))
            .collect(Collectors.toSet());
    private static final Map<String, Integer> MONTHS = monthsByName();
    private static final int CENTURY = 2000;
    private static final int LONGEST = 50;

    private DateColumn() {}

    /** Whether it has the shape of a date, even of an impossible one. */
    public static boolean looksLikeDate(String text) {
        return isPunctuatedLikeDate(text) && partsOf(withoutTime(text)).size() == 3;
    }

    /** Whether it is a whole date and nothing else: "every 3 Jan 2027" and "after 3 Jan 2027" are not. */
    public static boolean isJustADate(String text) {
        if (SERIAL.matcher(text).matches()) {
            return true;
        }
        if (!isPunctuatedLikeDate(text)) {
            return false;
        }
        String date = withoutTime(text);
        return partsOf(date).size() == 3
                && !RANGE.matcher(date).matches()
                && WORD.matcher(date)
                        .results()
                        .map(MatchResult::group)
                        .allMatch(word -> MONTHS.containsKey(word)
                                || WEEKDAYS.contains(word)
                                || FILLER.matcher(word).matches());
    }

    public static List<LocalDate> read(List<Sheet.Cell> cells, Optional<DateOrder> chosen) {
        return read(cells, List.of(), chosen);
    }

    /**
     * The order is used only where a date does not show its own.
     *
     * @param elsewhere the file's other dates, which settle the order if the column does not
     */
    public static List<LocalDate> read(
            List<Sheet.Cell> cells, Collection<String> elsewhere, Optional<DateOrder> chosen) {
        Map<String, Map<DateOrder, LocalDate>> known = new HashMap<>();
        Function<String, Map<DateOrder, LocalDate>> readings =
                text -> known.computeIfAbsent(withoutTime(text), DateColumn::readingsOf);
        Set<DateOrder> possible = chosen.map(EnumSet::of).orElseGet(() -> EnumSet.allOf(DateOrder.class));
        List<Map<DateOrder, LocalDate>> byCell = new ArrayList<>();
        for (Sheet.Cell cell : cells) {
            Map<DateOrder, LocalDate> ofCell = readings.apply(cell.text());
            byCell.add(ofCell);
            possible.retainAll(ofCell.keySet());
            if (possible.isEmpty()) {
                throw FileRefusals.onLine("FILE.NOT_A_DATE", "date", cell.line(), cell.text());
            }
        }
        // Nobody writes the month first with dots. Some write the year first, which shows by the years that each
        // reading gives.
        if (possible.contains(DateOrder.DMY)
                && known.entrySet().stream()
                        .allMatch(date -> DOTTED.matcher(date.getKey()).matches()
                                || Set.copyOf(date.getValue().values()).size() == 1)) {
            possible.removeIf(order -> order == DateOrder.MDY
                    || (order == DateOrder.YMD
                            && yearsIn(known.values(), order) >= yearsIn(known.values(), DateOrder.DMY)));
        }
        for (Iterator<String> others = elsewhere.iterator(); possible.size() > 1 && others.hasNext(); ) {
            Set<DateOrder> orders = readings.apply(others.next()).keySet();
            if (!Collections.disjoint(possible, orders)) {
                possible.retainAll(orders);
            }
        }
        return IntStream.range(0, cells.size())
                .mapToObj(index -> onlyReading(cells.get(index), byCell.get(index), possible))
                .toList();
    }

    /** A day and a month alone, such as "3 Jan", "14.3." or "3月14日", as a date of that year. */
    public static Optional<String> inYear(String text, int year) {
        String date = withoutTime(text).strip();
        if (date.length() > LONGEST || partsOf(date).size() != 2) {
            return Optional.empty();
        }
        String whole;
        if (date.matches("\\d+ ?[月월].*")) {
            whole = year + "年" + date;
        } else if (date.matches("\\d\\d?/\\d\\d?|\\d\\d?\\. ?\\d\\d?\\.")) {
            whole = date + (date.endsWith(".") ? "" : "/") + year;
        } else {
            whole = date.matches(".*\\p{L}.*") ? date + " " + year : "";
        }
        return Optional.of(whole)
                .filter(DateColumn::isJustADate)
                .filter(full -> !readingsOf(full).isEmpty());
    }

    /** The part that {@link #read} looks at. */
    public static String withoutTime(String text) {
        return TIME.matcher(Folding.of(text)).replaceFirst("");
    }

    private static boolean isPunctuatedLikeDate(String text) {
        return text.length() < LONGEST
                && (text.matches("\\d{8}|.*[-/ 年].*") || DOTTED.matcher(text).matches() || text.matches("\\d{4}\\..*"))
                && !text.matches(".*\\d,\\d{1,2}|[-+(].*");
    }

    private static long yearsIn(Collection<Map<DateOrder, LocalDate>> dates, DateOrder order) {
        return dates.stream()
                .map(readings -> requireNonNull(readings.get(order)).getYear())
                .distinct()
                .count();
    }

    /** The text has been through {@link #withoutTime}. */
    private static Map<DateOrder, LocalDate> readingsOf(String text) {
        Map<DateOrder, LocalDate> readings = new EnumMap<>(DateOrder.class);
        Arrays.stream(DateOrder.values())
                .forEach(order -> dateOf(text, order).ifPresent(date -> readings.put(order, date)));
        return readings;
    }

    private static LocalDate onlyReading(Sheet.Cell cell, Map<DateOrder, LocalDate> readings, Set<DateOrder> possible) {
        LocalDate first = requireNonNull(readings.get(possible.iterator().next()));
        if (possible.stream().anyMatch(order -> !first.equals(readings.get(order)))) {
            throw FileRefusals.onLine("FILE.AMBIGUOUS_DATE", "dateOrder", cell.line(), cell.text());
        }
        return first;
    }

    private static Optional<LocalDate> dateOf(String text, DateOrder order) {
        Matcher serial = SERIAL.matcher(text);
        if (serial.matches()) {
            return Optional.of(SERIAL_ZERO.plusDays(Long.parseLong(serial.group(1))));
        }
        List<String> parts = partsOf(text);
        if (parts.size() != 3 || LETTER_IN_NUMBER.matcher(text).find()) {
            return Optional.empty();
        }
        DateOrder own = order;
        if (parts.get(0).matches("\\d{4}") || text.matches("\\d+ ?[年년].*")) {
            own = DateOrder.YMD;
        } else if (MONTHS.containsKey(parts.get(0))) {
            own = DateOrder.MDY;
        } else if (MONTHS.containsKey(parts.get(1))) {
            own = DateOrder.DMY;
        }
        return switch (own) {
            case DMY -> date(parts.get(2), parts.get(1), parts.get(0));
            case MDY -> date(parts.get(2), parts.get(0), parts.get(1));
            case YMD -> date(parts.get(0), parts.get(1), parts.get(2));
        };
    }

    private static Optional<LocalDate> date(String year, String month, String day) {
        if (!year.matches("(19|2\\d)?\\d\\d")
                || !day.matches("\\d\\d?")
                || !(month.matches("\\d\\d?") || MONTHS.containsKey(month))) {
            return Optional.empty();
        }
        try {
            int monthNumber = Optional.ofNullable(MONTHS.get(month)).orElseGet(() -> Integer.parseInt(month));
            return Optional.of(LocalDate.of(
                    Integer.parseInt(year) + (year.length() == 2 ? CENTURY : 0), monthNumber, Integer.parseInt(day)));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    /** The numbers and the month's name in a date that has no time; a weekday is dropped. */
    private static List<String> partsOf(String date) {
        if (date.matches("\\d{8}")) {
            return List.of(date.substring(0, 4), date.substring(4, 6), date.substring(6));
        }
        return PART.matcher(date)
                .results()
                .map(part -> part.group(1) != null ? part.group(1) : part.group(2))
                .filter(part -> part.matches("\\d+") || MONTHS.containsKey(part))
                .toList();
    }

    private static Map<String, Integer> monthsByName() {
        Map<String, Integer> months = new HashMap<>(Map.of("sept", 9));
        for (Locale language : LANGUAGES) {
            for (Month month : Month.values()) {
                Stream.of(TextStyle.FULL, TextStyle.SHORT)
                        .forEach(style -> months.putIfAbsent(
                                Folding.of(month.getDisplayName(style, language))
                                        .replace(".", ""),
                                month.getValue()));
            }
        }
        return Map.copyOf(months);
    }
}
