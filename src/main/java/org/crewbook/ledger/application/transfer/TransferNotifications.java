package org.crewbook.ledger.application.transfer;

import java.util.stream.Stream;
import org.crewbook.ledger.application.AccountPair;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.crewbook.ledger.domain.transfer.TransferStatus;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells those whose money a transfer moved, unless it was their own doing. */
@Component
class TransferNotifications {

    private final Notifier notifier;

    TransferNotifications(Notifier notifier) {
        this.notifier = notifier;
    }

    /** With no actor, a plan made it. */
    void made(Transfer transfer, AccountPair both, @Nullable Actor actor) {
        if (transfer.status() == TransferStatus.COMPLETED) {
            tellPayee(transfer, both, actor, NotificationKind.MONEY_ARRIVED);
            String subject = actor == null ? transfer.note() : both.from().name();
            notifier.tellOther(
                    actor,
                    both.from().owner(),
                    NotificationKind.MONEY_LEFT,
                    subject,
                    pathOf(transfer),
                    transfer.cost());
        }
    }

    void arrived(Transfer transfer, AccountPair both) {
        if (transfer.status() == TransferStatus.COMPLETED) {
            tellPayee(transfer, both, null, NotificationKind.MONEY_ARRIVED);
        }
    }

    void decided(Transfer transfer, AccountPair both, Actor treasurer) {
        switch (transfer.status()) {
            case COMPLETED -> {
                tellSenders(transfer, both, treasurer, NotificationKind.TRANSFER_APPROVED, transfer.amount());
                if (!treasurer.is(both.to().owner())) {
                    tellPayee(transfer, both, null, NotificationKind.MONEY_ARRIVED);
                }
            }
            case DECLINED ->
                tellSenders(transfer, both, treasurer, NotificationKind.TRANSFER_DECLINED, transfer.cost());
            case REVERSED -> {
                tellSenders(transfer, both, treasurer, NotificationKind.TRANSFER_REVERSED, transfer.cost());
                tellPayee(transfer, both, treasurer, NotificationKind.MONEY_LEFT);
            }
            case IN_REVIEW -> throw new IllegalStateException("Transfer " + transfer.id() + " is not decided");
        }
    }

    private void tellPayee(Transfer transfer, AccountPair both, @Nullable Actor cause, NotificationKind kind) {
        notifier.tellOther(
                cause,
                both.to().owner(),
                kind,
                both.to().name(),
                pathOf(transfer),
                transfer.creditedIn(both.to().unit()));
    }

    /** The owner of the source, and a treasurer who made it for them. */
    private void tellSenders(
            Transfer transfer, AccountPair both, Actor treasurer, NotificationKind kind, Money amount) {
        Stream.concat(
                        Stream.ofNullable(both.from().owner()),
                        Stream.of(transfer.actor()).filter(maker -> !transfer.isAutomatic()))
                .distinct()
                .forEach(sender ->
                        notifier.tellOther(treasurer, sender, kind, transfer.reference(), pathOf(transfer), amount));
    }

    private static String pathOf(Transfer transfer) {
        return "/transfers/" + transfer.id();
    }
}
