package org.crewbook.platform.pages;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Recurrence;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.ModelAndView;

/** A recurrence as a form or the API gives it. */
public record RecurrenceFields(
        @Schema(allowableValues = {"DAY", "WEEK", "MONTH", "YEAR"}) @Nullable
        String every,

        @Schema(defaultValue = "1") @Nullable Long interval,

        @Schema(description = "MONDAY to SUNDAY, with WEEK only") @Nullable
        List<String> weekdays,

        @Schema(format = "date") @Nullable String start) {

    /** A form's weekday boxes count only while it says weeks. */
    public static RecurrenceFields typed(
            @Nullable String every, @Nullable String interval, @Nullable String weekdays, @Nullable String start) {
        boolean weekly = Recurrence.Every.WEEK.name().equals(every);
        return new RecurrenceFields(
                every, Fields.number("interval", interval), weekly ? Form.valuesOf(weekdays) : null, start);
    }

    public Recurrence read() {
        Set<DayOfWeek> days = Stream.ofNullable(weekdays)
                .flatMap(List::stream)
                .map(day -> Fields.choice("weekdays", day, DayOfWeek.class))
                .collect(Collectors.toSet());
        int count = Fields.within("interval", requireNonNullElse(interval, 1L), 1, Recurrence.LONGEST_INTERVAL);
        return new Recurrence(
                Fields.choice("every", every, Recurrence.Every.class), count, days, Fields.date("start", start));
    }

    public static String weekdaysOf(Recurrence recurrence) {
        return recurrence.weekdays().stream().map(DayOfWeek::name).collect(Collectors.joining(Form.BETWEEN_VALUES));
    }

    /** Adds the menus that the {@code recurrence} fragment needs. */
    public static ModelAndView withMenus(ModelAndView page, Wording wording) {
        List<Choice> days = Arrays.stream(DayOfWeek.values())
                .map(day -> new Choice(day.name(), day.getDisplayName(TextStyle.SHORT, wording.language())))
                .toList();
        return page.addObject("periods", Choice.ofAll(Recurrence.Every.values(), "recurrence.unit.", wording))
                .addObject("weekdays", days);
    }
}
