package org.crewbook.ledger.application.dues;

import org.crewbook.ledger.application.AccountClosing;
import org.crewbook.ledger.domain.dues.PlanRepository;
import org.crewbook.ledger.domain.dues.PlanStatus;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.platform.settings.SettingsService;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Pauses the plans on an account that is closed, so that nobody falls into arrears with it, and tells their authors. */
@Component
class PlanPauser {

    private final PlanRepository plans;
    private final PlanQueries queries;
    private final Notifier notifier;
    private final SettingsService settings;

    PlanPauser(PlanRepository plans, PlanQueries queries, Notifier notifier, SettingsService settings) {
        this.plans = plans;
        this.queries = queries;
        this.notifier = notifier;
        this.settings = settings;
    }

    @EventListener
    void on(AccountClosing closing) {
        for (PlanView plan : queries.runningOn(closing.treasurer(), closing.id())) {
            plans.lock(plan.id()).orElseThrow().changeStatus(PlanStatus.PAUSED, settings.today());
            notifier.tellOther(
                    closing.treasurer(),
                    plan.createdBy(),
                    NotificationKind.PLAN_PAUSED,
                    plan.name(),
                    "/plans/" + plan.id(),
                    plan.amount());
        }
    }
}
