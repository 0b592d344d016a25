package org.crewbook.store.domain.payment;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.store.domain.order.StoreOrder;
import org.jspecify.annotations.Nullable;

/** Money that a person means to pay by card: for an order, for a charge, or into an account. */
@Entity
public class CardPayment {
    /** How long the payer has, and so how long an order keeps its stock. */
    public static final Duration WAIT = Duration.ofHours(1);

    @Id
    private UUID id;

    private PersonId payerId;
    private @Nullable UUID orderId;
    private @Nullable UUID accountId;
    private @Nullable UUID chargeId;
    private String label;
    private BigDecimal amount;
    private String currency;
    private int decimals;

    @Enumerated(EnumType.STRING)
    private CardStatus status;

    private @Nullable String sessionId;
    private Instant payBy;
    private boolean testMode;
    private boolean reversed;

    @Version
    @SuppressWarnings("UnusedVariable") // Only JPA reads it.
    private @Nullable Long version;

    protected CardPayment() {}

    private CardPayment(PersonId payer, String label, Money amount, Instant now) {
        this.id = UUID.randomUUID();
        this.payerId = payer;
        this.label = label;
        this.amount = amount.requirePositive("amount").amount();
        this.currency = amount.unit().code();
        this.decimals = amount.unit().decimals();
        this.status = CardStatus.OPEN;
        this.payBy = now.plus(WAIT);
    }

    public static CardPayment forOrder(StoreOrder order, String label, Instant now) {
        CardPayment payment = new CardPayment(order.customer(), label, order.total(), now);
        payment.orderId = order.id();
        return payment;
    }

    public static CardPayment topUp(PersonId payer, UUID account, Money amount, String label, Instant now) {
        CardPayment payment = new CardPayment(payer, label, amount, now);
        payment.accountId = account;
        return payment;
    }

    public static CardPayment forCharge(UUID charge, PersonId payer, Money amount, String label, Instant now) {
        CardPayment payment = new CardPayment(payer, label, amount, now);
        payment.chargeId = charge;
        return payment;
    }

    public Optional<UUID> charge() {
        return Optional.ofNullable(chargeId);
    }

    public UUID id() {
        return id;
    }

    public PersonId payer() {
        return payerId;
    }

    public Optional<UUID> order() {
        return Optional.ofNullable(orderId);
    }

    public Optional<UUID> account() {
        return Optional.ofNullable(accountId);
    }

    /** What the payer is told it is for, in any language. */
    public String label() {
        return label;
    }

    public Money amount() {
        return new Money(amount, new Unit(currency, decimals));
    }

    public CardStatus status() {
        return status;
    }

    public Instant payBy() {
        return payBy;
    }

    /** The gateway's name for it. It has one from when the payer first sets out to pay. */
    public Optional<String> session() {
        return Optional.ofNullable(sessionId);
    }

    /** Returns whether the session is this payment's. Only the first is, so the payer is never sent to a second. */
    public boolean adopt(CardGateway.Report report) {
        sessionId = requireNonNullElse(sessionId, report.session());
        boolean own = sessionId.equals(report.session());
        testMode |= own && report.test();
        return own;
    }

    public boolean isTest() {
        return testMode;
    }

    public boolean isReversed() {
        return reversed;
    }

    /** What the books say of it. A test is marked, as it is not money. */
    public String note() {
        return testMode ? "TEST · " + label : label;
    }

    /** Only a test is ever taken back. Real money goes back as a refund or a withdrawal. */
    public void noteReversed() {
        if (!testMode || reversed || status != CardStatus.PAID) {
            throw Violation.of("CARD.NOT_REVERSIBLE").refusal();
        }
        reversed = true;
    }

    /** Returns whether that was news. */
    public boolean advanceTo(CardStatus reported) {
        boolean news = status.leadsTo(reported);
        if (news) {
            status = reported;
        }
        return news;
    }
}
