package org.crewbook.ledger.application.dues;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.UUID;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.policy.TransferRules;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;

/**
 * What one payer owes, or paid, for one period.
 *
 * @param payer none for the organisation
 * @param reference to quote on a bank transfer
 * @param fee what paying it would cost on top today; zero once it is no longer owed
 * @param failure the code with which its last payment was refused
 */
@Schema(name = "Charge")
public record ChargeView(
        UUID id,
        UUID planId,
        String plan,
        @Nullable PersonName payer,
        LocalDate period,
        String reference,
        Money amount,
        Money fee,
        Charge.Status status,
        @Nullable String failure,
        @Nullable UUID transferId) {
    ChargeView under(TransferRules rules) {
        boolean owed = status == Charge.Status.DUE || status == Charge.Status.IN_ARREARS;
        return owed
                ? new ChargeView(
                        id,
                        planId,
                        plan,
                        payer,
                        period,
                        reference,
                        amount,
                        rules.feeFor(amount),
                        status,
                        failure,
                        transferId)
                : this;
    }
}
