package org.crewbook.shifts.web;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shifts.application.Coordinators;
import org.crewbook.shifts.application.EventService;
import org.crewbook.shifts.application.ShiftQueries;
import org.crewbook.shifts.application.ShiftView;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/shifts")
class ShiftCalendarController {

    enum View {
        WEEK,
        MONTH
    }

    private final ShiftQueries shifts;
    private final ShiftPresenter presenter;
    private final Coordinators coordinators;
    private final EventService events;
    private final SettingsService settings;

    ShiftCalendarController(
            ShiftQueries shifts,
            ShiftPresenter presenter,
            Coordinators coordinators,
            EventService events,
            SettingsService settings) {
        this.shifts = shifts;
        this.presenter = presenter;
        this.coordinators = coordinators;
        this.events = events;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView calendar(
            Actor actor, @RequestParam(defaultValue = "WEEK") View view, @RequestParam @Nullable String on) {
        LocalDate today = settings.today();
        LocalDate day = Fields.optionalDate("on", on).orElse(today);
        boolean week = view == View.WEEK;
        LocalDate first = week ? day.with(DayOfWeek.MONDAY) : day.withDayOfMonth(1);
        LocalDate last = week ? day.with(DayOfWeek.SUNDAY) : YearMonth.from(day).atEndOfMonth();
        LocalDate monday = first.with(DayOfWeek.MONDAY);
        LocalDate sunday = last.with(DayOfWeek.SUNDAY);
        Page<ShiftView> found =
                shifts.list(new ShiftQueries.Filter(monday, sunday, null, null), new Paging(Paging.MOST, null));
        Map<LocalDate, List<ShiftRow>> byDay = presenter.byDay(actor, found.items());
        List<ShiftRow.Day> days = monday.datesUntil(sunday.plusDays(1))
                .map(date -> new ShiftRow.Day(
                        date,
                        !date.isBefore(first) && !date.isAfter(last),
                        date.equals(today),
                        byDay.getOrDefault(date, List.of())))
                .toList();
        return new ModelAndView("shifts/calendar")
                .addObject("week", week)
                .addObject("first", first)
                .addObject("last", last)
                .addObject("month", YearMonth.from(day))
                .addObject("earlier", week ? first.minusWeeks(1) : first.minusMonths(1))
                .addObject("days", days)
                .addObject("byDay", byDay)
                .addObject("more", found.total() - found.items().size())
                .addObject("next", byDay.isEmpty() ? firstAfter(sunday) : null)
                .addObject("leads", coordinators.leadsAnything(actor));
    }

    @GetMapping("/mine")
    ModelAndView mine(Actor actor, Paging paging) {
        Page<ShiftView> page =
                shifts.list(new ShiftQueries.Filter(settings.today().minusDays(1), null, null, actor.id()), paging);
        return new ModelAndView("shifts/mine", "page", page).addObject("byDay", presenter.byDay(actor, page.items()));
    }

    @GetMapping("/roster")
    ModelAndView roster(
            Actor actor,
            @RequestParam @Nullable String from,
            @RequestParam @Nullable String to,
            @RequestParam @Nullable UUID eventId,
            Paging paging) {
        LocalDate first = Fields.optionalDate("from", from).orElseGet(settings::today);
        Page<ShiftView> page = shifts.list(
                new ShiftQueries.Filter(first, Fields.optionalDate("to", to).orElse(null), eventId, null),
                new Paging(Paging.MOST, paging.after()).uncounted());
        return new ModelAndView("shifts/roster", "page", page)
                .addObject("event", eventId == null ? null : events.get(eventId))
                .addObject(
                        "byDay",
                        presenter.byDay(
                                actor,
                                page.items().stream()
                                        .filter(shift -> !shift.cancelled())
                                        .toList()));
    }

    private @Nullable ShiftView firstAfter(LocalDate day) {
        return shifts
                .list(new ShiftQueries.Filter(day.plusDays(1), null, null, null), new Paging(1, null).uncounted())
                .items()
                .stream()
                .findFirst()
                .orElse(null);
    }
}
