package org.crewbook.tasks.web.project;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crewbook.tasks.application.query.TaskView;

/** A month as whole weeks from Monday. A task stands on its due date, or on its start if it has only that. */
record MonthGrid(YearMonth month, LocalDate today) {

    record Day(LocalDate date, boolean inMonth, boolean today, List<TaskView> tasks) {}

    LocalDate first() {
        return month.atDay(1).with(DayOfWeek.MONDAY);
    }

    LocalDate last() {
        return month.atEndOfMonth().with(DayOfWeek.SUNDAY);
    }

    List<List<Day>> weeksWith(List<TaskView> tasks) {
        Map<LocalDate, List<TaskView>> byDay =
                tasks.stream().collect(Collectors.groupingBy(task -> requireNonNullElse(task.due(), task.start())));
        return first().datesUntil(last(), Period.ofWeeks(1))
                .map(monday -> monday.datesUntil(monday.plusWeeks(1))
                        .map(date -> new Day(
                                date,
                                YearMonth.from(date).equals(month),
                                date.equals(today),
                                byDay.getOrDefault(date, List.of())))
                        .toList())
                .toList();
    }
}
