package org.crewbook.ledger.domain.dues;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.crewbook.ledger.domain.transfer.TransferStatus;
import org.crewbook.shared.Money;
import org.hibernate.annotations.UuidGenerator;
import org.jspecify.annotations.Nullable;

/** What one transfer pays of one charge. It goes when the transfer is declined or reversed. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class ChargePayment {

    @Id
    @UuidGenerator(style = UuidGenerator.Style.VERSION_7)
    private @Nullable UUID id;

    private UUID chargeId;
    private UUID transferId;

    /** The posting by which the money came in from outside, if it came for this. */
    private @Nullable UUID depositId;

    private BigDecimal amount;
    private BigDecimal fee;
    private boolean held;

    protected ChargePayment() {}

    ChargePayment(Charge charge, Transfer transfer, Money amount, Money fee, @Nullable UUID depositId) {
        this.chargeId = charge.id();
        this.transferId = transfer.id();
        this.depositId = depositId;
        this.amount = amount.amount();
        this.fee = fee.amount();
        this.held = transfer.status() == TransferStatus.IN_REVIEW;
    }

    public UUID chargeId() {
        return chargeId;
    }

    public UUID transferId() {
        return transferId;
    }

    public Optional<UUID> depositId() {
        return Optional.ofNullable(depositId);
    }

    public boolean isHeld() {
        return held;
    }

    BigDecimal amount() {
        return amount;
    }

    BigDecimal fee() {
        return fee;
    }

    void noteApproved() {
        held = false;
    }
}
