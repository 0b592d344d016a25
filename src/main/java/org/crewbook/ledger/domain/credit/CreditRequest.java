package org.crewbook.ledger.domain.credit;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Reviewer;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** A member's request for an overdraft. Underwriting answers it at once, or refers it to a treasurer. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class CreditRequest {

    @Id
    private UUID id;

    private UUID accountId;
    private PersonId applicantId;
    private BigDecimal amount;

    @Enumerated(EnumType.STRING)
    private Decision decision;

    private String reasons;
    private @Nullable PersonId reviewerId;
    private boolean soleReviewer;
    private Instant createdAt;

    @Version
    private @Nullable Long version;

    protected CreditRequest() {}

    /** If it is approved, the account has its new limit straight away. */
    public CreditRequest(Account account, Money wanted, Underwriting.Assessment assessment, Instant now) {
        Refusal.ifAny(account.obstaclesToPaying(wanted.requirePositive("amount"), Subject.AMOUNT));
        if (!wanted.exceeds(account.creditLimit())) {
            throw Violation.of("CREDIT.NOT_MORE")
                    .about(Subject.AMOUNT)
                    .with("current", account.creditLimit())
                    .refusal();
        }
        this.id = UUID.randomUUID();
        this.accountId = account.id();
        this.applicantId = requireNonNull(account.owner());
        this.amount = wanted.amount();
        this.decision = assessment.decision();
        this.reasons = assessment.reasons().stream().map(Enum::name).collect(Collectors.joining(" "));
        this.createdAt = now;
        grantIfApproved(account);
    }

    public UUID id() {
        return id;
    }

    public UUID accountId() {
        return accountId;
    }

    public boolean isReferred() {
        return decision == Decision.REFER;
    }

    public void decide(Decision answer, Account account, Reviewer reviewer) {
        if (!isReferred()) {
            throw LedgerRefusals.notInReview();
        }
        soleReviewer = reviewer.decidesAloneFor(applicantId);
        reviewerId = reviewer.id();
        decision = answer;
        grantIfApproved(account);
    }

    private void grantIfApproved(Account account) {
        if (decision == Decision.APPROVED) {
            Money limit = new Money(amount, account.unit());
            Refusal.ifAny(account.obstaclesToPaying(limit, Subject.AMOUNT));
            account.limitCreditTo(limit);
        }
    }
}
