package org.crewbook.ledger.domain.transfer;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.Posting;
import org.crewbook.ledger.domain.PostingPurpose;
import org.crewbook.ledger.domain.Reviewer;
import org.crewbook.ledger.domain.exchange.BackingFunds;
import org.crewbook.ledger.domain.exchange.Rate;
import org.crewbook.shared.Ids;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * Money sent from one account to another, under a reference that people can read out to each other. It completes at
 * once, or waits in review to be approved or declined. A completed one can be reversed. Its terms never change.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Transfer {

    @Id
    private UUID id;

    private String reference;

    @Enumerated(EnumType.STRING)
    private TransferStatus status;

    private UUID fromId;
    private UUID toId;
    private BigDecimal amount;
    private BigDecimal fee;
    private @Nullable String rate;
    private @Nullable UUID fundId;
    private @Nullable UUID intakeId;
    private BigDecimal credited;
    private String currency;
    private int decimals;

    @Enumerated(EnumType.STRING)
    private PostingPurpose purpose;

    private String note;
    private PersonId actorId;
    private @Nullable UUID planId;
    private @Nullable UUID postingId;
    private Instant createdAt;
    private @Nullable PersonId reviewerId;
    private @Nullable Instant reviewedAt;
    private boolean soleReviewer;

    @Version
    private @Nullable Long version;

    protected Transfer() {}

    Transfer(ProposedTransfer proposal, TransferTerms terms, String reference) {
        this.id = Ids.inOrderOf(proposal.memo().at());
        this.reference = reference;
        this.status = TransferStatus.IN_REVIEW;
        this.fromId = proposal.from().id();
        this.toId = proposal.to().id();
        this.amount = terms.amount().amount();
        this.fee = terms.fee().amount();
        this.rate = terms.rate().map(Rate::toString).orElse(null);
        this.fundId = terms.fund().map(Account::id).orElse(null);
        this.intakeId = terms.intake().map(Account::id).orElse(null);
        this.credited = terms.credited().amount();
        this.currency = terms.amount().unit().code();
        this.decimals = terms.amount().unit().decimals();
        this.note = proposal.memo().note();
        this.purpose = proposal.memo().purpose();
        this.actorId = proposal.memo().actor();
        this.createdAt = proposal.memo().at();
    }

    /** Spring Data asks this at each save. Without a getter it throws and catches an exception first. */
    public @Nullable Long getVersion() {
        return version;
    }

    public UUID id() {
        return id;
    }

    public String reference() {
        return reference;
    }

    public TransferStatus status() {
        return status;
    }

    public UUID fromId() {
        return fromId;
    }

    public UUID toId() {
        return toId;
    }

    public PersonId actor() {
        return actorId;
    }

    public Money amount() {
        return new Money(amount, new Unit(currency, decimals));
    }

    /** What leaves the source: the amount and the fee. */
    public Money cost() {
        return new Money(amount.add(fee), amount().unit());
    }

    public Money creditedIn(Unit unit) {
        return new Money(credited, unit);
    }

    /** Says that a plan made it by itself, not a person. */
    public void attributeTo(UUID plan) {
        planId = plan;
    }

    public boolean isAutomatic() {
        return planId != null;
    }

    public String note() {
        return note;
    }

    TransferTerms terms(Account to, BackingFunds funds) {
        return new TransferTerms(
                amount(),
                new Money(fee, amount().unit()),
                Optional.ofNullable(rate).map(Rate::parse),
                new Money(credited, to.unit()),
                false,
                Optional.ofNullable(fundId).map(funds::lock),
                Optional.ofNullable(intakeId).map(funds::lock));
    }

    Memo memoAt(Instant now) {
        return new Memo(actorId, now, note).forPurpose(purpose);
    }

    void requireInReview() {
        if (status != TransferStatus.IN_REVIEW) {
            throw LedgerRefusals.notInReview();
        }
    }

    void review(Reviewer reviewer, Instant now) {
        requireInReview();
        soleReviewer = reviewer.decidesAloneFor(actorId);
        reviewerId = reviewer.id();
        reviewedAt = now;
    }

    void complete(Posting posting) {
        status = TransferStatus.COMPLETED;
        postingId = posting.id();
    }

    void decline() {
        status = TransferStatus.DECLINED;
    }

    /** The posting to reverse. Only a transfer that moved money has one. */
    UUID posting() {
        if (postingId == null) {
            throw Violation.of("TRANSFER.NOT_COMPLETED").refusal();
        }
        return postingId;
    }

    void noteReversed() {
        status = TransferStatus.REVERSED;
    }
}
