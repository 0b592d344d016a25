package org.crewbook.ledger.domain.dues;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.crewbook.ledger.domain.transfer.TransferStatus;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * What one payer owes for one period. It is paid by a transfer. If that is refused it is in arrears, and is tried again
 * each day until it is paid or a treasurer waives it. If its transfer is declined or reversed, the treasurer says which of
 * the two it is then.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Charge {

    private static final int DAYS_BETWEEN_REMINDERS = 7;

    /** How a charge stands. */
    public enum Status {
        /** Not yet tried. */
        DUE,
        IN_ARREARS,
        PAID,
        WAIVED,
        /** Its transfer waits for a treasurer. */
        IN_REVIEW
    }

    /** What becomes of a charge whose transfer is declined or reversed. */
    public enum Afterwards {
        OWED,
        WAIVED
    }

    @Id
    private UUID id;

    private UUID planId;
    private UUID payerKey;
    private @Nullable PersonId personId;
    private LocalDate periodOn;
    private String reference;
    private BigDecimal amount;

    @Enumerated(EnumType.STRING)
    private Status status;

    private @Nullable String failure;
    private @Nullable LocalDate triedOn;
    private @Nullable LocalDate remindedOn;
    private @Nullable UUID transferId;

    @Version
    private @Nullable Long version;

    protected Charge() {}

    Charge(Plan plan, Payer payer, LocalDate period, String reference) {
        this.id = UUID.randomUUID();
        this.planId = plan.id();
        this.payerKey = payer.key();
        this.personId = payer.person();
        this.periodOn = period;
        this.reference = reference;
        this.amount = plan.takeAmountFor(payer).amount();
        this.status = amount.signum() == 0 ? Status.PAID : Status.DUE;
    }

    public UUID id() {
        return id;
    }

    public UUID planId() {
        return planId;
    }

    public Optional<PersonId> person() {
        return Optional.ofNullable(personId);
    }

    public boolean isOwed() {
        return status == Status.DUE || status == Status.IN_ARREARS;
    }

    public void requireOwed() {
        if (!isOwed()) {
            throw Violation.of("CHARGE.NOT_OWED").refusal();
        }
    }

    public void waive() {
        status = Status.WAIVED;
    }

    /** Undoes a waiver. It is tried again from tomorrow, which gives a treasurer time to put right whatever was wrong. */
    public void reinstate(LocalDate today) {
        if (status != Status.WAIVED) {
            throw Violation.of("CHARGE.NOT_WAIVED").refusal();
        }
        status = Status.IN_ARREARS;
        triedOn = today;
        remindedOn = null;
    }

    public void noteApproved() {
        status = Status.PAID;
    }

    /** Whether to remind the payer now: when it first fails, and weekly after that. */
    public boolean takeReminder(LocalDate today) {
        boolean due = status == Status.IN_ARREARS
                && (remindedOn == null
                        || !remindedOn.plusDays(DAYS_BETWEEN_REMINDERS).isAfter(today));
        if (due) {
            remindedOn = today;
        }
        return due;
    }

    public Money amountIn(Unit unit) {
        return new Money(amount, unit);
    }

    LocalDate period() {
        return periodOn;
    }

    void paidBy(Transfer transfer) {
        status = transfer.status() == TransferStatus.IN_REVIEW ? Status.IN_REVIEW : Status.PAID;
        failure = null;
        transferId = transfer.id();
    }

    void failed(String code, LocalDate today) {
        status = Status.IN_ARREARS;
        failure = code;
        triedOn = today;
    }
}
