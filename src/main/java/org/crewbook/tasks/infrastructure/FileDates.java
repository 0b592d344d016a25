package org.crewbook.tasks.infrastructure;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Folding;
import org.crewbook.sheets.DateColumn;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.Warnings;
import org.crewbook.tasks.application.files.RawComment;
import org.jspecify.annotations.Nullable;

/** The dates of one file. Each column is read whole, with the others to settle whether the day or the month comes first. */
final class FileDates {
    private static final Pattern WITH_OFFSET = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+(?:Z|[+-]\\d\\d:\\d\\d)");
    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d))?(?:\\W?([ap])m)?");

    private static final int HALF_DAY = 12;
    private static final int LEAP_YEAR = 2000;

    private final ZoneId zone;
    private final Warnings warnings;
    private final Map<String, Boolean> shapes = new HashMap<>();
    private final Map<String, LocalDate> dues;
    private final Map<String, LocalDate> stamps;
    private final Map<String, LocalDate> starts;
    private final Map<String, LocalDate> yearless = new HashMap<>();

    FileDates(
            List<RawTask> drafts,
            Collection<String> elsewhere,
            Optional<DateColumn.DateOrder> order,
            ZonedDateTime now,
            Warnings warnings) {
        this.zone = now.getZone();
        this.warnings = warnings;
        List<Sheet.Cell> due = distinctDates(drafts.stream().map(draft -> new Sheet.Cell(draft.line, draft.due)));
        List<Sheet.Cell> stamped = distinctDates(drafts.stream()
                .flatMap(draft -> Stream.concat(
                                Stream.of(draft.created, draft.finished),
                                draft.comments.stream().map(RawComment::at))
                        .filter(text -> !WITH_OFFSET.matcher(text).matches())
                        .map(text -> new Sheet.Cell(draft.line, text))));
        this.dues = read(due, stamped, elsewhere, order);
        this.stamps = read(stamped, due, elsewhere, order);
        List<Sheet.Cell> start = distinctDates(drafts.stream().map(draft -> new Sheet.Cell(draft.line, draft.start)));
        // Start dates that cannot be read are left out with a warning, and do not stop the file.
        this.starts = new Checks()
                .attempt(
                        () -> read(
                                start,
                                Stream.concat(due.stream(), stamped.stream()).toList(),
                                elsewhere,
                                order),
                        Map.of());
        readYearless(
                drafts,
                Stream.concat(due.stream(), stamped.stream())
                        .map(Sheet.Cell::text)
                        .toList(),
                order,
                now.toLocalDate());
    }

    /** Each is in the year that brings it nearest to today. If the file does not show whether the day comes first, they are left out. */
    private void readYearless(
            List<RawTask> drafts, List<String> others, Optional<DateColumn.DateOrder> order, LocalDate today) {
        Map<String, Sheet.Cell> cells = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        drafts.stream()
                .filter(draft -> seen.add(draft.due))
                .forEach(draft -> DateColumn.inYear(draft.due, LEAP_YEAR)
                        .ifPresent(date -> cells.put(draft.due, new Sheet.Cell(draft.line, date))));
        Iterator<LocalDate> dates = new Checks()
                .attempt(() -> DateColumn.read(List.copyOf(cells.values()), others, order), List.<LocalDate>of())
                .iterator();
        for (Iterator<String> texts = cells.keySet().iterator(); dates.hasNext(); ) {
            MonthDay day = MonthDay.from(dates.next());
            yearless.put(
                    texts.next(),
                    Stream.of(1, 0, -1)
                            .map(years -> day.atYear(today.getYear() + years))
                            .min(Comparator.comparingLong(date -> Math.abs(date.toEpochDay() - today.toEpochDay())))
                            .orElseThrow());
        }
    }

    boolean hasGuessedYear(RawTask draft) {
        return yearless.containsKey(draft.due);
    }

    static Optional<Instant> exact(String text) {
        try {
            return Optional.of(text)
                    .filter(WITH_OFFSET.asMatchPredicate())
                    .map(moment -> OffsetDateTime.parse(moment).toInstant());
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    /** The date as it is written, whatever time or zone follows it. Words, such as "every Monday", are reported as left out. */
    @Nullable
    LocalDate due(RawTask draft) {
        LocalDate guessed = yearless.get(draft.due);
        if (guessed != null) {
            warnings.add(FileRefusals.about("IMPORT.YEAR_GUESSED", draft.line, draft.due)
                    .with("date", guessed));
            return guessed;
        }
        return dateIn(draft.due, dues, draft.line).orElse(null);
    }

    @Nullable
    LocalDate start(RawTask draft) {
        return dateIn(draft.start, starts, draft.line).orElse(null);
    }

    /** A time with no zone is the organisation's. */
    @Nullable
    Instant moment(String text, long line) {
        return exact(text)
                .or(() -> dateIn(text, stamps, line)
                        .map(date -> date.atTime(timeIn(text)).atZone(zone).toInstant()))
                .orElse(null);
    }

    private Optional<LocalDate> dateIn(String text, Map<String, LocalDate> column, long line) {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        LocalDate date = column.get(DateColumn.withoutTime(text));
        if (date == null) {
            warnings.onLine("IMPORT.NOT_A_DATE", line, text);
        }
        return Optional.ofNullable(date);
    }

    private List<Sheet.Cell> distinctDates(Stream<Sheet.Cell> cells) {
        Set<String> seen = new HashSet<>();
        return cells.filter(cell -> {
                    String date = DateColumn.withoutTime(cell.text());
                    return seen.add(date) && shapes.computeIfAbsent(date, DateColumn::isJustADate);
                })
                .toList();
    }

    private static Map<String, LocalDate> read(
            List<Sheet.Cell> column,
            List<Sheet.Cell> other,
            Collection<String> elsewhere,
            Optional<DateColumn.DateOrder> order) {
        List<LocalDate> dates = DateColumn.read(
                column,
                Stream.concat(other.stream().map(Sheet.Cell::text), elsewhere.stream())
                        .toList(),
                order);
        return IntStream.range(0, column.size())
                .boxed()
                .collect(Collectors.toMap(
                        index -> DateColumn.withoutTime(column.get(index).text()), dates::get));
    }

    private static LocalTime timeIn(String text) {
        Matcher time = TIME.matcher(Folding.of(text));
        if (!time.find()) {
            return LocalTime.MIDNIGHT;
        }
        int hour = Integer.parseInt(time.group(1));
        String half = text.matches(".*(午後|오후|ÖS).*") ? "p" : time.group(4);
        return LocalTime.of(
                half == null ? hour : hour % HALF_DAY + (half.equals("p") ? HALF_DAY : 0),
                Integer.parseInt(time.group(2)),
                Integer.parseInt(requireNonNullElse(time.group(3), "0")));
    }
}
