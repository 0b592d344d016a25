package org.crewbook.exchange.domain;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.UUID;
import java.util.function.Supplier;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** Whoever did some work asks to be paid for it. The other confirms, which moves the amount once, or declines. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class HoursRequest {

    public static final TextRule TEXT = TextRule.line("text", 1, 200);

    /** How it stands. */
    public enum Status {
        ASKED,
        CONFIRMED,
        DECLINED,
        WITHDRAWN,
        /** A treasurer declined or reversed its transfer. */
        UNDONE
    }

    @Id
    private UUID id;

    private PersonId payeeId;
    private PersonId payerId;
    private BigDecimal amount;
    private String currency;
    private int decimals;
    private String text;

    @Enumerated(EnumType.STRING)
    private Status status;

    private @Nullable UUID transferId;
    private Instant createdAt;

    @Version
    private @Nullable Long version;

    protected HoursRequest() {}

    public HoursRequest(PersonId payee, PersonId payer, Money amount, @Nullable String text, Instant now) {
        if (payee.equals(payer)) {
            throw Violation.of("HOURS_REQUEST.ONESELF").at("payerId").refusal();
        }
        this.id = UUID.randomUUID();
        this.payeeId = payee;
        this.payerId = payer;
        this.amount = amount.requirePositive("amount").amount();
        this.currency = amount.unit().code();
        this.decimals = amount.unit().decimals();
        this.text = TEXT.accept(text);
        this.status = Status.ASKED;
        this.createdAt = now;
    }

    public UUID id() {
        return id;
    }

    public PersonId payee() {
        return payeeId;
    }

    public PersonId payer() {
        return payerId;
    }

    public Money amount() {
        return new Money(amount, new Unit(currency, decimals));
    }

    public String text() {
        return text;
    }

    /** The payment is made only if the payer confirms a request that still stands. It returns its transfer. */
    public void confirm(PersonId by, Supplier<UUID> payment) {
        if (!by.equals(payerId)) {
            throw Refusal.forbidden();
        }
        requireAsked();
        transferId = payment.get();
        status = Status.CONFIRMED;
    }

    /** The payer declines it, or the payee withdraws it. Returns the other of the two. */
    public PersonId callOff(PersonId by) {
        if (!by.equals(payerId) && !by.equals(payeeId)) {
            throw Refusal.forbidden();
        }
        requireAsked();
        status = by.equals(payerId) ? Status.DECLINED : Status.WITHDRAWN;
        return by.equals(payerId) ? payeeId : payerId;
    }

    public void noteUndone() {
        status = Status.UNDONE;
    }

    private void requireAsked() {
        if (status != Status.ASKED) {
            throw Violation.of("HOURS_REQUEST.ALREADY_ANSWERED").refusal();
        }
    }
}
