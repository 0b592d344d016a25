package org.crewbook.ledger.application.transfer;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.domain.transfer.TransferStatus;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;

/**
 * A transfer as pages and the API show it.
 *
 * @param rate only for an exchange
 * @param actor who made it: the owner of the source, or a treasurer on their behalf; or the author of its plan
 * @param plan the plan that made it by itself, if one did
 * @param chargeId the charge that is paid in full with it, or that it last tried to pay
 */
@Schema(name = "Transfer")
public record TransferView(
        UUID id,
        String reference,
        TransferStatus status,
        UUID fromId,
        UUID toId,
        AccountName from,
        AccountName to,
        Money amount,
        Money fee,
        Money credited,
        @Nullable String rate,
        String note,
        PersonName actor,
        Instant createdAt,
        @Nullable Review review,
        @Nullable Reversal reversal,
        @Nullable PlanName plan,
        @Nullable UUID chargeId) {

    /** A plan, as a transfer mentions it. */
    public record PlanName(UUID id, String name) {}

    /** What left the source: the amount and the fee. */
    public Money cost() {
        return amount.plus(fee);
    }

    /**
     * Who approved or declined it.
     *
     * @param soleTreasurer they made it themselves, and there was nobody else to ask
     */
    public record Review(PersonName by, Instant at, boolean soleTreasurer) {}

    /** The posting that undid it. */
    public record Reversal(UUID id, PersonName by, Instant at) {}
}
