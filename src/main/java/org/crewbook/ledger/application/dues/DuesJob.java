package org.crewbook.ledger.application.dues;

import java.time.Duration;
import org.crewbook.ledger.domain.dues.ChargeRepository;
import org.crewbook.ledger.domain.dues.PlanRepository;
import org.crewbook.platform.jobs.Job;
import org.crewbook.platform.settings.SettingsService;
import org.springframework.stereotype.Component;

/** Charges the periods that have begun, tries each charge that is owed once a day, and then asks for the rest. Each step has its own transaction. */
@Component
public class DuesJob implements Job {

    private final PlanRepository plans;
    private final ChargeRepository charges;
    private final PlanService planService;
    private final ChargeService chargeService;
    private final Reminders reminders;
    private final SettingsService settings;

    DuesJob(
            PlanRepository plans,
            ChargeRepository charges,
            PlanService planService,
            ChargeService chargeService,
            Reminders reminders,
            SettingsService settings) {
        this.reminders = reminders;
        this.plans = plans;
        this.charges = charges;
        this.planService = planService;
        this.chargeService = chargeService;
        this.settings = settings;
    }

    @Override
    public String name() {
        return "charge-and-collect-dues";
    }

    @Override
    public Duration interval() {
        return Duration.ofMinutes(1);
    }

    @Override
    public void run() {
        plans.dueOn(settings.today()).forEach(planService::chargeDue);
        charges.toTryOn(settings.today()).forEach(chargeService::tryToCollect);
        charges.toRemindOn(settings.today()).forEach(reminders::sendIfDue);
    }
}
