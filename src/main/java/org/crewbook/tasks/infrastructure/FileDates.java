package org.crewbook.tasks.infrastructure;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    private final ZoneId zone;
    private final Warnings warnings;
    private final Map<String, Boolean> shapes = new HashMap<>();
    private final Map<String, LocalDate> dues;
    private final Map<String, LocalDate> stamps;

    FileDates(
            List<RawTask> drafts,
            Collection<String> elsewhere,
            Optional<DateColumn.DateOrder> order,
            ZoneId zone,
            Warnings warnings) {
        this.zone = zone;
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
        return dateIn(draft.due, dues, draft.line).orElse(null);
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
