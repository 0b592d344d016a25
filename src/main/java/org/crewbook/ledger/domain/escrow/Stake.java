package org.crewbook.ledger.domain.escrow;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.UUID;
import java.util.function.Supplier;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.Reviewer;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** A sum in escrow. It leaves once: paid to someone, or returned to the account it came from. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Stake {

    /** Where the money is. */
    public enum Status {
        HELD,
        PAID,
        RETURNED
    }

    @Id
    private UUID id;

    private UUID accountId;

    /** The owner of the account; none for the organisation's money. */
    private @Nullable PersonId funderId;

    private BigDecimal amount;
    private String currency;
    private int decimals;

    @Enumerated(EnumType.STRING)
    private Status status;

    private PersonId offeredBy;
    private boolean needsTreasurer;
    private Instant createdAt;

    @Version
    private @Nullable Long version;

    protected Stake() {}

    Stake(Account from, Money amount, boolean needsTreasurer, Memo memo) {
        this.id = UUID.randomUUID();
        this.accountId = from.id();
        this.funderId = from.owner();
        this.amount = amount.amount();
        this.currency = amount.unit().code();
        this.decimals = amount.unit().decimals();
        this.status = Status.HELD;
        this.needsTreasurer = needsTreasurer;
        this.offeredBy = memo.actor();
        this.createdAt = memo.at();
    }

    public UUID id() {
        return id;
    }

    public UUID accountId() {
        return accountId;
    }

    public @Nullable PersonId funder() {
        return funderId;
    }

    public Money amount() {
        return new Money(amount, new Unit(currency, decimals));
    }

    /** Whether no member can approve it: it is the organisation's money, or above the review amount. */
    public boolean waitsForATreasurer() {
        return isHeld() && (needsTreasurer || funderId == null);
    }

    public boolean isHeld() {
        return status == Status.HELD;
    }

    /** Nobody pays themselves from another's funds; and what a transfer would be reviewed for needs the same reviewer. */
    void pay(Actor approver, @Nullable PersonId recipient, Supplier<Reviewer> reviewer) {
        if (approver.is(recipient) && !approver.is(funderId)) {
            throw Violation.of("REWARD.TO_YOURSELF").refusal();
        }
        if (needsTreasurer && !approver.managesMoney()) {
            throw Violation.of("REWARD.NEEDS_TREASURER").refusal();
        }
        if (needsTreasurer) {
            reviewer.get().decidesAloneFor(offeredBy);
        }
        leave(Status.PAID);
    }

    void leave(Status how) {
        if (!isHeld()) {
            throw Violation.of("REWARD.ALREADY_PAID").refusal();
        }
        status = how;
    }
}
