package org.crewbook.ledger.domain.dues;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.policy.TransferRules;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * What one payer owes: for one period of a plan, or once. It is due until its date and in arrears after that. Transfers pay
 * it, whole or in parts, and until they have it is tried against the payer's balance each day, unless a treasurer waives it.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Charge {

    private static final int DAYS_OF_WARNING = 3;
    private static final int DAYS_BETWEEN_REMINDERS = 7;

    /** How a charge stands. */
    public enum Status {
        /** Its date has not passed; or it has none, and is not yet tried. */
        DUE,
        IN_ARREARS,
        PAID,
        WAIVED,
        /** A transfer that completes it waits for a treasurer. */
        IN_REVIEW
    }

    /** What becomes of a charge whose transfer is declined or reversed. */
    public enum Afterwards {
        OWED,
        WAIVED
    }

    @Id
    private UUID id;

    @Column(insertable = false, updatable = false)
    private long position;

    private @Nullable UUID planId;
    private String title;
    private UUID payerKey;
    private @Nullable PersonId personId;
    private @Nullable UUID fromId;
    private UUID toId;
    private PersonId createdBy;
    private LocalDate periodOn;
    private @Nullable LocalDate dueOn;
    private String reference;

    /** The secret in the address of its page, which opens without signing in. */
    private String link;

    private BigDecimal amount;
    private String currency;
    private int decimals;

    /** With what is held for review, which is not asked for again. */
    private BigDecimal paid = BigDecimal.ZERO;

    private BigDecimal held = BigDecimal.ZERO;
    private BigDecimal feePaid = BigDecimal.ZERO;

    @Enumerated(EnumType.STRING)
    private Status status;

    private @Nullable String failure;
    private @Nullable LocalDate triedOn;
    private LocalDate remindOn;
    private @Nullable UUID transferId;

    @Version
    private @Nullable Long version;

    protected Charge() {}

    Charge(ChargeOrigin origin, Payer payer, Money price, String reference) {
        this.id = UUID.randomUUID();
        this.planId = origin.planId();
        this.title = origin.title();
        this.payerKey = payer.key();
        this.personId = payer.person();
        this.fromId = origin.fromId();
        this.toId = origin.toId();
        this.createdBy = origin.author();
        this.periodOn = origin.issuedOn();
        this.dueOn = origin.dueOn();
        this.remindOn = origin.issuedOn();
        this.reference = reference;
        this.link = Secrets.random();
        this.amount = price.amount();
        this.currency = price.unit().code();
        this.decimals = price.unit().decimals();
        Status owed = planId == null ? owedOn(periodOn) : Status.DUE;
        this.status = price.isZero() ? Status.PAID : owed;
    }

    /** Spring Data asks this at each save. Without a getter it throws and catches an exception first. */
    public @Nullable Long getVersion() {
        return version;
    }

    public UUID id() {
        return id;
    }

    public Optional<UUID> planId() {
        return Optional.ofNullable(planId);
    }

    public String title() {
        return title;
    }

    public String reference() {
        return reference;
    }

    public Optional<PersonId> person() {
        return Optional.ofNullable(personId);
    }

    public Optional<UUID> fromId() {
        return Optional.ofNullable(fromId);
    }

    public UUID toId() {
        return toId;
    }

    public PersonId author() {
        return createdBy;
    }

    public Money amount() {
        return new Money(amount, new Unit(currency, decimals));
    }

    /** Without any fee. */
    public Money remaining() {
        return new Money(amount.subtract(paid), amount().unit());
    }

    /** A charge bears one fee, on its whole amount, however many parts it is paid in. */
    public static Money feeLeft(Money amount, Money feePaid, TransferRules rules) {
        return rules.feeFor(amount).beyond(feePaid);
    }

    public boolean isOwed() {
        return status == Status.DUE || status == Status.IN_ARREARS;
    }

    public boolean canBePaidFrom(Account account) {
        return fromId == null
                ? account.unit().equals(amount().unit()) && personId != null && personId.equals(account.owner())
                : fromId.equals(account.id());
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
        oweAgain(today);
    }

    public boolean needsReminder(LocalDate today) {
        return isOwed() && triedOn != null && !remindOn.isAfter(today);
    }

    /** The payer hears when it is first asked for, three days before its date, the day after, and then weekly. */
    public void noteReminded(LocalDate today) {
        remindOn = Stream.ofNullable(dueOn)
                .flatMap(date -> Stream.of(date.minusDays(DAYS_OF_WARNING), date.plusDays(1)))
                .filter(today::isBefore)
                .findFirst()
                .orElse(today.plusDays(DAYS_BETWEEN_REMINDERS));
    }

    Money feeLeft(TransferRules rules) {
        return feeLeft(amount(), new Money(feePaid, amount().unit()), rules);
    }

    boolean isOverdueOn(LocalDate day) {
        return dueOn == null || day.isAfter(dueOn);
    }

    String note() {
        return planId == null ? title : title + " " + periodOn;
    }

    void take(ChargePayment payment) {
        paid = paid.add(payment.amount());
        feePaid = feePaid.add(payment.fee());
        held = payment.isHeld() ? held.add(payment.amount()) : held;
        failure = null;
        transferId = payment.transferId();
        settleIfCovered();
    }

    void noteApproved(ChargePayment payment) {
        held = held.subtract(payment.amount());
        settleIfCovered();
    }

    /** Taking back a part payment of what is still owed, or is waived, changes only the sum. */
    void giveBack(ChargePayment payment, Afterwards afterwards, LocalDate today) {
        boolean covered = remaining().isZero();
        paid = paid.subtract(payment.amount());
        feePaid = feePaid.subtract(payment.fee());
        held = payment.isHeld() ? held.subtract(payment.amount()) : held;
        if (covered && afterwards == Afterwards.WAIVED) {
            waive();
        } else if (status != Status.WAIVED) {
            oweAgain(today);
        }
    }

    /** Before its date, not having been paid is no failure. */
    void failed(String code, LocalDate today) {
        status = owedOn(today);
        failure = isOverdueOn(today) ? code : null;
        triedOn = today;
    }

    private void oweAgain(LocalDate today) {
        status = owedOn(today);
        triedOn = today;
        remindOn = today;
    }

    private void settleIfCovered() {
        if (remaining().isZero()) {
            status = held.signum() == 0 ? Status.PAID : Status.IN_REVIEW;
        }
    }

    private Status owedOn(LocalDate day) {
        return isOverdueOn(day) ? Status.IN_ARREARS : Status.DUE;
    }
}
