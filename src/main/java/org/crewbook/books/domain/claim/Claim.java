package org.crewbook.books.domain.claim;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.crewbook.books.domain.Particulars;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * A member asks to be paid back for what they spent. A treasurer other than the claimant approves or declines it, and an
 * approved one is paid once. If that payment is reversed, it is approved again.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Claim {

    /** How a claim stands. */
    public enum Status {
        SUBMITTED,
        APPROVED,
        DECLINED,
        PAID
    }

    /** How it is paid. */
    public enum Payment {
        BALANCE,
        BANK,
        CASH
    }

    /** What a member asks for. The IBAN is where they would like it sent. */
    public record Request(
            String text,
            Money amount,
            LocalDate date,
            @Nullable UUID categoryId,
            String activity,
            @Nullable String iban,
            UUID dossier) {

        public static final TextRule TEXT = TextRule.line("text", 1, 200);

        /** For declining it. */
        public static final TextRule REASON = TextRule.line("reason", 0, 200);
    }

    @Id
    private UUID id;

    private PersonId claimantId;
    private String text;
    private BigDecimal amount;
    private String currency;
    private int decimals;
    private LocalDate spentOn;
    private @Nullable UUID categoryId;
    private String activity;
    private @Nullable String iban;
    private UUID dossierId;

    @Enumerated(EnumType.STRING)
    private Status status;

    private @Nullable PersonId decidedBy;
    private String reason = "";

    @Enumerated(EnumType.STRING)
    private @Nullable Payment paidVia;

    private @Nullable UUID postingId;
    private Instant createdAt;

    @Version
    private @Nullable Long version;

    protected Claim() {}

    public Claim(PersonId claimant, Request request, Instant now) {
        this.id = UUID.randomUUID();
        this.claimantId = claimant;
        this.text = Request.TEXT.accept(request.text());
        this.amount = request.amount().requirePositive("amount").amount();
        this.currency = request.amount().unit().code();
        this.decimals = request.amount().unit().decimals();
        this.spentOn = request.date();
        this.categoryId = request.categoryId();
        this.activity = request.activity();
        this.iban = request.iban();
        this.dossierId = request.dossier();
        this.status = Status.SUBMITTED;
        this.createdAt = now;
    }

    public UUID id() {
        return id;
    }

    public PersonId claimant() {
        return claimantId;
    }

    public String text() {
        return text;
    }

    public Money amount() {
        return new Money(amount, new Unit(currency, decimals));
    }

    public Optional<UUID> category() {
        return Optional.ofNullable(categoryId);
    }

    /** For its entry, on the day of its payment. */
    public Particulars particularsOn(LocalDate day, String claimantName, PersonId payer) {
        return new Particulars(day, text, claimantName, activity, dossierId, payer);
    }

    /** The treasurer may put it under another category. */
    public void approve(PersonId treasurer, @Nullable UUID category) {
        require(Status.SUBMITTED);
        if (treasurer.equals(claimantId)) {
            throw Violation.of("CLAIM.OWN_CLAIM").refusal();
        }
        categoryId = category == null ? categoryId : category;
        decidedBy = treasurer;
        status = Status.APPROVED;
    }

    /** Until it is paid. A claimant who declines their own withdraws it. */
    public void decline(PersonId by, @Nullable String why) {
        require(status == Status.APPROVED ? Status.APPROVED : Status.SUBMITTED);
        reason = Request.REASON.accept(why);
        decidedBy = by;
        status = Status.DECLINED;
    }

    /** The payment is made only if the claim is approved and unpaid. It returns its posting. */
    public UUID pay(Payment via, Supplier<UUID> payment) {
        require(Status.APPROVED);
        UUID posting = payment.get();
        postingId = posting;
        paidVia = via;
        status = Status.PAID;
        return posting;
    }

    public void notePaymentReversed() {
        postingId = null;
        paidVia = null;
        status = Status.APPROVED;
    }

    private void require(Status needed) {
        if (status != needed) {
            Violation wrong = Violation.of("CLAIM.WRONG_STATUS");
            throw (switch (status) {
                        case SUBMITTED -> wrong.with(Violation.VARIANT, "SUBMITTED");
                        case APPROVED -> wrong.with(Violation.VARIANT, "APPROVED");
                        case DECLINED -> wrong.with(Violation.VARIANT, "DECLINED");
                        case PAID -> wrong.with(Violation.VARIANT, "PAID");
                    })
                    .refusal();
        }
    }
}
