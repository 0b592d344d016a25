package org.crewbook.shifts.operator;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.crewbook.people.Absences;
import org.crewbook.platform.operator.DemoData;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shifts.application.hours.DutyService;
import org.crewbook.shifts.application.hours.WorkService;
import org.crewbook.shifts.domain.hours.DutyTerms;
import org.crewbook.shifts.domain.hours.Exemption;
import org.crewbook.shifts.domain.hours.Hours;
import org.crewbook.shifts.domain.hours.WorkEntry;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The demo's duty that some are behind on, work beside the shifts, and someone who will be away. */
@Component
@Profile(DemoScenario.PROFILE)
@Order(21)
class DemoHours implements DemoData {

    private final WorkService work;
    private final DutyService duties;
    private final Absences absences;
    private final SettingsService settings;

    DemoHours(WorkService work, DutyService duties, Absences absences, SettingsService settings) {
        this.work = work;
        this.duties = duties;
        this.absences = absences;
        this.settings = settings;
    }

    @Override
    public void write(DemoScenario scenario) {
        scenario.returnToThePresent();
        LocalDate today = settings.today();
        Actor admin = scenario.person("ada");
        LocalDate lastMonth = today.minusMonths(1).withDayOfMonth(1);
        UUID duty = duties.create(
                        admin, new DutyTerms("Workshop hours", null, hours("4"), DutyTerms.Cadence.MONTH, lastMonth))
                .id();
        duties.exempt(admin, duty, Exemption.of(scenario.person("noor").id(), lastMonth, today.plusMonths(2)));
        Actor haruto = scenario.person("haruto");
        work.log(haruto, haruto.id(), new WorkEntry.Work(today, hours("1.5"), "Sorted the screws"));
        work.log(
                admin, scenario.person("mina").id(), new WorkEntry.Work(today, hours("1"), "Cleaned the laser's lens"));
        absences.add(
                admin,
                scenario.person("lena").id(),
                today.plusDays(16).toString(),
                today.plusDays(23).toString());
    }

    private static Hours hours(String number) {
        return new Hours(new BigDecimal(number));
    }
}
