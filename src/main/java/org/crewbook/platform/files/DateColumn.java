package org.crewbook.platform.files;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crewbook.shared.Folding;

/** Reads a column of dates. Whether the day or the month comes first is decided from all of them, and never guessed. */
public final class DateColumn {

    /** The order of the numbers in a date. */
    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    private static final Pattern TIME = Pattern.compile("(?:(?<=\\d)t|[ ,]+)\\d{1,2}:\\d{2}.*$");
    private static final Pattern PART =
            Pattern.compile("(\\d+)(?:st|nd|rd|th)?|([\\p{L}&&[^\\p{IsHan}\\p{IsHangul}]]{3,})");
    private static final Pattern DOTTED = Pattern.compile("\\d{1,2}\\. ?\\d{1,2}\\. ?\\d{2,4}.*");
    private static final Pattern LETTER_IN_NUMBER =
            Pattern.compile("\\d(?!st|nd|rd|th|z)[a-z]{1,2}(?![a-z])|(?<![a-z])[a-z]{1,2}\\d");
    private static final Map<String, Integer> MONTHS = monthsByName();
    private static final int CENTURY = 2000;

    private DateColumn() {}

    /** Whether it has the shape of a date, even of an impossible one. */
    public static boolean looksLikeDate(String text) {
        return text.length() < 50
                && partsOf(text).size() == 3
                && (text.matches("\\d{8}|.*[-/ 年].*") || DOTTED.matcher(text).matches() || text.matches("\\d{4}\\..*"))
                && !text.matches(".*\\d,\\d{1,2}|[-+(].*");
    }

    /** The order is used only where a date does not show its own. */
    public static List<LocalDate> read(List<Sheet.Cell> cells, Optional<DateOrder> chosen) {
        Set<DateOrder> possible =
                new LinkedHashSet<>(chosen.map(List::of).orElseGet(() -> List.of(DateOrder.values())));
        for (Sheet.Cell cell : cells) {
            possible.removeIf(order -> dateOf(cell.text(), order).isEmpty());
            if (possible.isEmpty()) {
                throw FileRefusals.onLine("FILE.NOT_A_DATE", "date", cell.line(), cell.text());
            }
        }
        // Nobody writes the month first with dots.
        if (possible.contains(DateOrder.DMY)
                && cells.stream().allMatch(cell -> DOTTED.matcher(cell.text()).matches())) {
            possible.retainAll(Set.of(DateOrder.DMY));
        }
        return cells.stream().map(cell -> onlyReading(cell, possible)).toList();
    }

    private static LocalDate onlyReading(Sheet.Cell cell, Set<DateOrder> possible) {
        List<LocalDate> readings = possible.stream()
                .flatMap(order -> dateOf(cell.text(), order).stream())
                .distinct()
                .toList();
        if (readings.size() > 1) {
            throw FileRefusals.onLine("FILE.AMBIGUOUS_DATE", "dateOrder", cell.line(), cell.text());
        }
        return readings.get(0);
    }

    private static Optional<LocalDate> dateOf(String text, DateOrder order) {
        List<String> parts = partsOf(text);
        if (parts.size() != 3 || LETTER_IN_NUMBER.matcher(withoutTime(text)).find()) {
            return Optional.empty();
        }
        DateOrder own = order;
        if (parts.get(0).matches("\\d{4}")) {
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

    /** The numbers and the month's name; a weekday or a time is dropped. */
    private static List<String> partsOf(String text) {
        String date = withoutTime(text);
        if (date.matches("\\d{8}")) {
            return List.of(date.substring(0, 4), date.substring(4, 6), date.substring(6));
        }
        return PART.matcher(date)
                .results()
                .map(part -> part.group(1) != null ? part.group(1) : part.group(2))
                .filter(part -> part.matches("\\d+") || MONTHS.containsKey(part))
                .toList();
    }

    private static String withoutTime(String text) {
        return TIME.matcher(Folding.of(text)).replaceFirst("");
    }

    private static Map<String, Integer> monthsByName() {
        Map<String, Integer> months = new HashMap<>(Map.of("sept", 9));
        for (String language : List.of("en", "tr", "de", "fr", "es", "pt", "it", "nl", "ru")) {
            for (Month month : Month.values()) {
                Stream.of(TextStyle.FULL, TextStyle.SHORT)
                        .forEach(style -> months.putIfAbsent(
                                Folding.of(month.getDisplayName(style, Locale.forLanguageTag(language)))
                                        .replace(".", ""),
                                month.getValue()));
            }
        }
        return Map.copyOf(months);
    }
}
