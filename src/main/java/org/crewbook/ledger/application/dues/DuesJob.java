package org.crewbook.ledger.application.dues;

import java.time.Duration;
import org.crewbook.ledger.domain.dues.Charges;
import org.crewbook.ledger.domain.dues.Plans;
import org.crewbook.platform.jobs.Job;
import org.crewbook.platform.settings.Settings;
import org.springframework.stereotype.Component;

/** Charges the periods that have begun, then tries each charge that is owed once a day, each in its own transaction. */
@Component
public class DuesJob implements Job {

    private final Plans plans;
    private final Charges charges;
    private final PlanService planService;
    private final ChargeService chargeService;
    private final Settings settings;

    DuesJob(Plans plans, Charges charges, PlanService planService, ChargeService chargeService, Settings settings) {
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
    }
}
