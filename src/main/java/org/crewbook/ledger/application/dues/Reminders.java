package org.crewbook.ledger.application.dues;

import java.time.LocalDate;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.dues.Plan;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.springframework.stereotype.Component;

/** Tells a payer that a charge is in arrears. For the organisation's own payments it tells whoever set them up. */
@Component
class Reminders {

    private final Notifier notifier;
    private final SettingsService settings;

    Reminders(Notifier notifier, SettingsService settings) {
        this.notifier = notifier;
        this.settings = settings;
    }

    LocalDate today() {
        return settings.today();
    }

    void sendIfDue(Charge charge, Plan plan) {
        if (charge.takeReminder(today())) {
            notifier.tell(new Notification(
                    charge.person().orElseGet(plan::author), NotificationKind.ARREARS, plan.name(), "", "/arrears"));
        }
    }

    void tellWaived(Charge charge, Plan plan, Actor treasurer) {
        notifier.tellOther(
                treasurer,
                charge.person().orElse(null),
                NotificationKind.CHARGE_WAIVED,
                plan.name(),
                "/plans/" + plan.id(),
                charge.amountIn(plan.amount().unit()));
    }
}
