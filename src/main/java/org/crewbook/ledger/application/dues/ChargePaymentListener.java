package org.crewbook.ledger.application.dues;

import java.util.List;
import org.crewbook.ledger.application.DepositReversing;
import org.crewbook.ledger.application.transfer.OversightService;
import org.crewbook.ledger.application.transfer.TransferDecided;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.dues.ChargePayment;
import org.crewbook.ledger.domain.dues.ChargePaymentRepository;
import org.crewbook.ledger.domain.dues.ChargeRepository;
import org.crewbook.ledger.domain.dues.DebtCollection;
import org.crewbook.ledger.domain.transfer.TransferStatus;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Keeps charges in step with what treasurers decide about the transfers and deposits that paid them. */
@Component
class ChargePaymentListener {

    private final ChargeRepository charges;
    private final ChargePaymentRepository payments;
    private final DebtCollection collection;
    private final OversightService oversight;
    private final Reminders reminders;
    private final ChargeQueries queries;

    ChargePaymentListener(
            ChargeRepository charges,
            ChargePaymentRepository payments,
            DebtCollection collection,
            OversightService oversight,
            Reminders reminders,
            ChargeQueries queries) {
        this.queries = queries;
        this.charges = charges;
        this.payments = payments;
        this.collection = collection;
        this.oversight = oversight;
        this.reminders = reminders;
    }

    @EventListener
    void on(TransferDecided decided) {
        List<ChargePayment> decidedOn = payments.findByTransferIdOrderByChargeId(decided.id());
        for (ChargePayment payment : decidedOn) {
            Charge charge = charges.lock(payment.chargeId()).orElseThrow();
            if (decided.status() == TransferStatus.COMPLETED) {
                collection.approve(charge, payment);
                continue;
            }
            boolean wasCovered = charge.remaining().isZero();
            collection.undo(charge, payment, decided.charge(), reminders.today());
            if (queries.hasLostAParty(charge.id())) {
                charge.waive();
            } else if (wasCovered && !charge.isOwed()) {
                reminders.tellWaived(charge, decided.treasurer());
            }
        }
        // A deposit that paid several charges is undone a payment at a time, and the payer is asked once, after the
        // last.
        decidedOn.stream()
                .filter(payment -> payment.depositId()
                        .map(payments::findByDepositId)
                        .orElse(List.of())
                        .isEmpty())
                .forEach(payment -> reminders.sendIfDue(payment.chargeId()));
    }

    @EventListener
    void on(DepositReversing deposit) {
        for (ChargePayment payment : payments.findByDepositId(deposit.postingId())) {
            if (payment.isHeld()) {
                oversight.withdraw(deposit.treasurer(), payment.transferId());
            } else {
                oversight.reverse(
                        deposit.treasurer(),
                        payment.transferId(),
                        Charge.Afterwards.OWED,
                        deposit.day(),
                        deposit.filing());
            }
        }
    }
}
