package org.crewbook.shifts.operator;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.crewbook.people.Audiences;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.operator.DemoData;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Recurrence;
import org.crewbook.shifts.application.EventService;
import org.crewbook.shifts.application.ShiftPlanningService;
import org.crewbook.shifts.application.ShiftQueries;
import org.crewbook.shifts.application.ShiftView;
import org.crewbook.shifts.application.SignUpService;
import org.crewbook.shifts.application.hours.AttendanceService;
import org.crewbook.shifts.domain.EventDetails;
import org.crewbook.shifts.domain.ShiftDetails;
import org.crewbook.shifts.domain.TimeSpan;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The demo's shifts: a weekly evening with hours behind it, and an open day to come. */
@Component
@Profile(DemoScenario.PROFILE)
@Order(22)
class DemoShifts implements DemoData {

    private static final List<String> REGULARS = List.of("mina", "lena", "haruto", "ipek", "sam", "tomas");

    private final ShiftPlanningService planning;
    private final SignUpService signUps;
    private final EventService events;
    private final ShiftQueries shifts;
    private final AttendanceService attendance;
    private final Audiences audiences;
    private final SettingsService settings;

    DemoShifts(
            ShiftPlanningService planning,
            SignUpService signUps,
            EventService events,
            ShiftQueries shifts,
            AttendanceService attendance,
            Audiences audiences,
            SettingsService settings) {
        this.planning = planning;
        this.signUps = signUps;
        this.events = events;
        this.shifts = shifts;
        this.attendance = attendance;
        this.audiences = audiences;
        this.settings = settings;
    }

    @Override
    public void write(DemoScenario scenario) {
        scenario.returnToThePresent();
        LocalDate today = settings.today();
        evenings(scenario, today.minusMonths(1).withDayOfMonth(1), today);
        openDay(scenario, today.plusWeeks(1).with(DayOfWeek.SATURDAY));
    }

    private void evenings(DemoScenario scenario, LocalDate first, LocalDate today) {
        Actor admin = scenario.person("ada");
        ZoneId zone = settings.current().timeZone();
        ShiftDetails evening = new ShiftDetails("Open workshop", "Front desk", span(first, 18, 21), 2, null, 24);
        Recurrence weekly =
                new Recurrence(Recurrence.Every.WEEK, 1, Set.of(DayOfWeek.TUESDAY, DayOfWeek.SUNDAY), first);
        int turn = 0;
        for (UUID id : planning.plan(admin, evening.repeated(weekly, today.plusWeeks(6), zone), null, true)) {
            ShiftView shift = shifts.get(id);
            LocalDate day = shift.details().time().dayIn(zone);
            if (day.isBefore(today.plusWeeks(2))) {
                Actor regular = scenario.person(REGULARS.get(turn++ % REGULARS.size()));
                scenario.goBack((int) Math.max(0, ChronoUnit.DAYS.between(day, today)), 0);
                signUps.signUp(regular, id, regular.id(), false);
                scenario.returnToThePresent();
                if (day.isBefore(today.minusDays(5))) {
                    scenario.goBack((int) ChronoUnit.DAYS.between(day, today) - 2, 0);
                    attendance.confirm(admin, id, regular.id(), Optional.empty());
                    scenario.returnToThePresent();
                }
            }
        }
    }

    private void openDay(DemoScenario scenario, LocalDate day) {
        Actor lead = scenario.person("lena");
        UUID event = events.create(
                        lead,
                        new EventDetails(
                                "Open day",
                                "We show the neighbourhood what we make. Wear your apron!",
                                group("Woodshop keyholders")),
                        List.of(
                                new ShiftDetails("Setting up", "Yard", span(day, 8, 10), 4, null, 48),
                                new ShiftDetails("Welcome desk", "Front desk", span(day, 10, 14), 2, null, 48),
                                new ShiftDetails(
                                        "Laser show", "Laser room", span(day, 11, 15), 1, group("Laser-trained"), 48),
                                new ShiftDetails("Clearing up", "Yard", span(day, 16, 18), 3, null, 48)))
                .id();
        List<ShiftView> laidOut = shifts.list(new ShiftQueries.Filter(null, null, event, null), Paging.first())
                .items();
        List<List<String>> helpers =
                List.of(List.of("ada", "lena", "sam"), List.of("tomas"), List.of("mina", "ipek"), List.of());
        for (int index = 0; index < helpers.size(); index++) {
            for (String name : helpers.get(index)) {
                signUps.signUp(
                        scenario.person(name),
                        laidOut.get(index).id(),
                        scenario.person(name).id(),
                        true);
            }
        }
    }

    private TimeSpan span(LocalDate day, int from, int until) {
        return TimeSpan.on(
                day,
                LocalTime.of(from, 0),
                LocalTime.of(until, 0),
                settings.current().timeZone());
    }

    private UUID group(String name) {
        return audiences.groups().stream()
                .filter(group -> group.name().equals(name))
                .findFirst()
                .orElseThrow()
                .id();
    }
}
