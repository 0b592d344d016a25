package org.crewbook.ledger.domain;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.util.UUID;
import org.crewbook.shared.Money;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** What one posting did to one account. Ids rise in the order in which an account's entries were made. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Entry {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    @ManyToOne(optional = false, fetch = FetchType.LAZY)
    private Posting posting;

    private UUID accountId;
    private BigDecimal amount;
    private BigDecimal balanceAfter;

    protected Entry() {}

    Entry(Posting posting, UUID accountId, Money amount, Money balanceAfter) {
        this.posting = posting;
        this.accountId = accountId;
        this.amount = amount.amount();
        this.balanceAfter = balanceAfter.amount();
    }

    public UUID accountId() {
        return accountId;
    }

    /** Positive for money in, negative for money out. */
    public BigDecimal amount() {
        return amount;
    }
}
