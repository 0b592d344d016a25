package org.crewbook.tasks.web.project;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.crewbook.platform.language.Wording;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.TaskState;
import org.jspecify.annotations.Nullable;

/** Some weeks from a Monday, and where on them a task's bar lies. Places are percentages, as SVG takes them. */
record Timeline(LocalDate first, LocalDate today) {

    record Bar(TaskView task, String left, String width, String look, String dates) {}

    private static final int WEEKS = 6;
    private static final int DAYS = 7 * WEEKS;

    static Timeline from(LocalDate day, LocalDate today) {
        return new Timeline(day.with(DayOfWeek.MONDAY), today);
    }

    public LocalDate last() {
        return first.plusDays(DAYS - 1);
    }

    public List<LocalDate> mondays() {
        return first.datesUntil(last(), Period.ofWeeks(1)).toList();
    }

    /** Nothing, if today is not in it. */
    public @Nullable String now() {
        return today.isBefore(first) || today.isAfter(last()) ? null : percent(dayOf(today) + 0.5);
    }

    Bar barOf(TaskView task, Wording wording) {
        LocalDate start = requireNonNullElse(task.start(), task.due());
        LocalDate end = requireNonNullElse(task.due(), start);
        long from = Math.max(0, dayOf(start));
        long until = Math.min(DAYS, dayOf(end) + 1);
        boolean open = task.state() == TaskState.OPEN;
        String look = !open
                ? "bar-done"
                : task.blocked() ? "bar-blocked" : task.due() != null && end.isBefore(today) ? "bar-late" : "bar";
        String dates =
                start.equals(end) ? wording.shortDate(end) : wording.shortDate(start) + " – " + wording.shortDate(end);
        return new Bar(task, percent((double) from), percent((double) (until - from)), look, dates);
    }

    private long dayOf(LocalDate date) {
        return ChronoUnit.DAYS.between(first, date);
    }

    private static String percent(double days) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * days / DAYS);
    }
}
