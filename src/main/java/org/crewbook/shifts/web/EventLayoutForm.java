package org.crewbook.shifts.web;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.crewbook.shifts.domain.ShiftDetails;
import org.jspecify.annotations.Nullable;

/** The shifts of a new event, a row each. A row with no title and no times is passed over. */
record EventLayoutForm(
        @Nullable String date,
        @Nullable String place,
        @Nullable String noticeHours,
        @Nullable Map<String, String> title,
        @Nullable Map<String, String> startTime,
        @Nullable Map<String, String> endTime,
        @Nullable Map<String, String> places,
        @Nullable Map<String, String> day,
        @Nullable Map<String, String> needs) {

    static final int MOST_ROWS = 60;

    int rows() {
        return Math.min(MOST_ROWS, title == null ? 0 : title.size());
    }

    List<ShiftDetails> read(ZoneId zone, Wording wording) {
        Fields.date("date", date);
        List<ShiftDetails> shifts = new ArrayList<>();
        Set<Violation> mistakes = new LinkedHashSet<>();
        for (int number = 1; number <= rows(); number++) {
            String row = Integer.toString(number);
            if (Stream.of(typedIn(title, row), typedIn(startTime, row), typedIn(endTime, row))
                    .anyMatch(text -> !text.isEmpty())) {
                try {
                    shifts.add(formOf(row).read(zone));
                } catch (Refusal refusal) {
                    refusal.violations().forEach(mistake -> mistakes.add(inRow(mistake, row, wording)));
                }
            }
        }
        Refusal.ifAny(List.copyOf(mistakes));
        return shifts;
    }

    private ShiftForm formOf(String row) {
        return new ShiftForm(
                typedIn(title, row),
                place,
                Fields.given(typedIn(day, row)).orElse(date),
                typedIn(startTime, row),
                typedIn(endTime, row),
                typedIn(places, row),
                typedIn(needs, row),
                noticeHours,
                null);
    }

    private static Violation inRow(Violation mistake, String row, Wording wording) {
        String field = Objects.toString(mistake.field(), "");
        Violation labelled = wording.hasLabel(field) ? mistake.with("field", wording.text("field." + field)) : mistake;
        return switch (field) {
            case "title", "startTime", "endTime", "places" -> labelled.at(field + "[" + row + "]");
            case "date" -> labelled.at("day[" + row + "]");
            default -> mistake;
        };
    }

    private static String typedIn(@Nullable Map<String, String> column, String row) {
        return column == null ? "" : column.getOrDefault(row, "").strip();
    }
}
