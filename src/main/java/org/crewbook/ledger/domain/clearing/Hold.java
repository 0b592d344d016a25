package org.crewbook.ledger.domain.clearing;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.util.UUID;
import org.crewbook.ledger.domain.Account;
import org.crewbook.shared.Money;
import org.jspecify.annotations.Nullable;

/** Money of one account that is set aside: in its balance, but not available. It only ever shrinks. */
@Entity
@Table(name = "account_hold")
@SuppressWarnings("UnusedVariable") // Only JPA reads the version.
public class Hold {

    @Id
    private UUID id;

    private UUID accountId;
    private BigDecimal amount;

    @Version
    private @Nullable Long version;

    protected Hold() {}

    Hold(UUID id, Account account, Money amount) {
        this.id = id;
        this.accountId = account.id();
        this.amount = amount.amount();
    }

    public UUID accountId() {
        return accountId;
    }

    /** Returns what that frees. */
    Money shrinkTo(Money rest) {
        Money freed = new Money(amount, rest.unit()).minus(rest);
        if (freed.amount().signum() < 0) {
            throw new IllegalArgumentException("A hold cannot grow");
        }
        amount = rest.amount();
        return freed;
    }
}
