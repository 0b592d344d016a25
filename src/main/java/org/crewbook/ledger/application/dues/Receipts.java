package org.crewbook.ledger.application.dues;

import java.util.ArrayList;
import java.util.List;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.notifications.OwnMail;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.mail.OutgoingMail;
import org.crewbook.shared.Money;
import org.springframework.stereotype.Component;

/** Tells a payer that their money has come, what it paid, and what is left. */
@Component
class Receipts {

    private final Notifier notifier;
    private final ChargeQueries queries;

    Receipts(Notifier notifier, ChargeQueries queries) {
        this.notifier = notifier;
        this.queries = queries;
    }

    /** The charges are one payer's, and their changes are flushed. */
    void send(List<Charge> paid, Money arrived, Money unspent) {
        List<ChargeView> charges =
                paid.stream().map(charge -> queries.charge(charge.id())).toList();
        ChargeView first = charges.get(0);
        paid.get(0)
                .person()
                .ifPresent(payer -> notifier.tellWithOwnMail(
                        new Notification(
                                        payer,
                                        NotificationKind.PAYMENT_RECEIVED,
                                        first.text(),
                                        "",
                                        "/charges/" + first.id())
                                .of(arrived),
                        wording -> {
                            List<String> paragraphs = new ArrayList<>(charges.stream()
                                    .map(charge -> standing(charge, wording))
                                    .toList());
                            if (unspent.isPositive()) {
                                paragraphs.add(wording.text("receipt.unspent", unspent));
                            }
                            return new OwnMail(
                                    null,
                                    paragraphs,
                                    new OutgoingMail.Link(wording.text("receipt.open"), first.payUrl()),
                                    OutgoingMail.Options.NONE);
                        }));
    }

    private static String standing(ChargeView charge, Wording wording) {
        if (charge.isOwed()) {
            return wording.text("receipt.part", charge.text(), charge.outstanding(), charge.reference());
        }
        return wording.text(charge.status() == Charge.Status.PAID ? "receipt.whole" : "receipt.held", charge.text());
    }
}
