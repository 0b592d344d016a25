package org.crewbook.ledger.application;

import org.crewbook.ledger.domain.Account;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.springframework.stereotype.Component;

/** Tells an account's owner when a treasurer records money that enters or leaves it. */
@Component
class CashNotifications {

    private final Notifier notifier;

    CashNotifications(Notifier notifier) {
        this.notifier = notifier;
    }

    /** The treasurer only records what arrives, so is not named as the one who paid it. */
    void tell(Actor treasurer, Account account, Money change) {
        if (!treasurer.is(account.owner())) {
            boolean arrived = change.isPositive();
            notifier.tellOther(
                    arrived ? null : treasurer,
                    account.owner(),
                    arrived ? NotificationKind.MONEY_ARRIVED : NotificationKind.MONEY_LEFT,
                    account.name(),
                    "/accounts/" + account.id(),
                    change.abs());
        }
    }
}
