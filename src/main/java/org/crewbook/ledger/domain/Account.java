package org.crewbook.ledger.domain;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.SortKey;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * Money in one unit that belongs to a person or to the organisation. It opens empty, may be suspended for a while, and
 * can be closed once it is empty again. Its balance is the sum of its entries, kept here so that it can be locked.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Account {

    @Id
    private UUID id;

    @Enumerated(EnumType.STRING)
    private AccountKind kind;

    private String name;
    private byte[] sortKey;
    private @Nullable PersonId ownerId;
    private boolean ownerLeft;
    private String currency;
    private int decimals;

    @Enumerated(EnumType.STRING)
    private AccountStatus status;

    private BigDecimal balance;
    private BigDecimal held = BigDecimal.ZERO;
    private BigDecimal inEscrow = BigDecimal.ZERO;
    private BigDecimal creditLimit = BigDecimal.ZERO;

    /** Whether its overdraft was set for it alone, and so does not follow its unit's standing one. */
    private boolean ownLimit;

    /** How far below its limit it is because of what really happened at the bank, or a cut in the standing overdraft. */
    private BigDecimal forced = BigDecimal.ZERO;

    private boolean everOverdrawn;

    @Version
    private @Nullable Long version;

    protected Account() {}

    Account(UUID id, AccountKind kind, String name, Unit unit, @Nullable PersonId owner) {
        this.id = id;
        this.kind = kind;
        this.name = name;
        this.sortKey = SortKey.of(name);
        this.ownerId = owner;
        this.currency = unit.code();
        this.decimals = unit.decimals();
        this.status = AccountStatus.ACTIVE;
        this.balance = BigDecimal.ZERO;
    }

    public static Account open(AccountDetails details) {
        return new Account(UUID.randomUUID(), AccountKind.ORDINARY, details.name(), details.unit(), details.owner());
    }

    public UUID id() {
        return id;
    }

    public String name() {
        return name;
    }

    public @Nullable PersonId owner() {
        return ownerId;
    }

    public AccountStatus status() {
        return status;
    }

    public Unit unit() {
        return new Unit(currency, decimals);
    }

    public Money balance() {
        return new Money(balance, unit());
    }

    /** What could be paid out now: the balance and any overdraft, less what is held for transfers in review and for orders. */
    public Money available() {
        return new Money(balance.add(creditLimit).subtract(held), unit());
    }

    public Money creditLimit() {
        return new Money(creditLimit, unit());
    }

    public void lowerCreditTo(Money limit) {
        if (!limit.unit().equals(unit()) || limit.exceeds(creditLimit())) {
            throw Violation.of("CREDIT.ONLY_LOWER")
                    .about(Subject.AMOUNT)
                    .with("current", creditLimit())
                    .refusal();
        }
        // Otherwise its owner could keep a standing overdraft for good, by lowering it a little.
        boolean own = ownLimit;
        limitCreditTo(limit);
        ownLimit = own;
    }

    /** An overdraft cannot be cut below what is already drawn or held. */
    public void limitCreditTo(Money limit) {
        Money drawn = creditLimit().minus(available());
        if (drawn.exceeds(limit.requireNotNegative("amount"))) {
            throw Violation.of("CREDIT.IN_USE")
                    .about(Subject.AMOUNT)
                    .with("drawn", drawn)
                    .refusal();
        }
        creditLimit = limit.amount();
        ownLimit = true;
    }

    /** The standing overdraft is for members' accounts that have no limit of their own. */
    public void followStanding(Money limit) {
        if (ownerId != null && !ownLimit) {
            creditLimit = limit.amount();
            forced = available().amount().negate().max(BigDecimal.ZERO);
        }
    }

    public void giveUpOwnLimit(Money standing) {
        limitCreditTo(ownerId == null ? Money.zero(unit()) : standing);
        ownLimit = false;
    }

    public void changeStatus(AccountStatus wanted) {
        if (wanted == AccountStatus.CLOSED && !balance().isZero()) {
            throw LedgerRefusals.notEmpty(this);
        }
        if (wanted == AccountStatus.CLOSED && hasMoneyPending()) {
            throw LedgerRefusals.moneyPending(this);
        }
        if (wanted != AccountStatus.CLOSED && ownerLeft) {
            throw LedgerRefusals.ownerLeft(this);
        }
        status = wanted;
    }

    /** Closes the account for good. Nobody leaves while they hold money. */
    public void closeAsOwnerLeaves(String ownerName) {
        if (!balance().isZero()) {
            throw LedgerRefusals.ownerHasBalance(ownerName, this);
        }
        if (hasMoneyPending()) {
            throw LedgerRefusals.ownerHasMoneyPending(ownerName, this);
        }
        status = AccountStatus.CLOSED;
        ownerLeft = true;
    }

    /** Why this account cannot pay the amount, if it cannot. */
    public List<Violation> obstaclesToPaying(Money amount, Subject subject) {
        if (status != AccountStatus.ACTIVE) {
            return List.of(
                    status == AccountStatus.CLOSED
                            ? LedgerRefusals.sourceClosed(this, subject)
                            : LedgerRefusals.suspended(this, subject));
        }
        if (!amount.unit().equals(unit())) {
            return List.of(LedgerRefusals.currencyMismatch(this, amount.unit(), Subject.AMOUNT));
        }
        return List.of();
    }

    /** Why this account cannot receive money in the unit, if it cannot. */
    public List<Violation> obstaclesToReceiving(Unit unit, Subject subject) {
        if (status != AccountStatus.ACTIVE) {
            return List.of(
                    status == AccountStatus.CLOSED
                            ? LedgerRefusals.destinationClosed(this, subject)
                            : LedgerRefusals.suspended(this, subject));
        }
        return unit.equals(unit()) ? List.of() : List.of(LedgerRefusals.currencyMismatch(this, unit, subject));
    }

    public List<Violation> shortfallFor(Money required) {
        return required.exceeds(available()) ? List.of(LedgerRefusals.insufficientFunds(this, required)) : List.of();
    }

    /** A reversal may touch a suspended account, which is often why it was suspended; but only a fact overdraws one. */
    void requireCanTakeBack(Money change, boolean fact) {
        if (status == AccountStatus.CLOSED) {
            throw (change.isPositive()
                            ? LedgerRefusals.destinationClosed(this, Subject.RECORD)
                            : LedgerRefusals.sourceClosed(this, Subject.RECORD))
                    .refusal();
        }
        if (kind == AccountKind.ORDINARY && !fact && !change.isPositive()) {
            Refusal.ifAny(shortfallFor(change.negated()));
        }
    }

    void hold(Money change) {
        held = held.add(change.amount());
    }

    void noteEscrow(Money change) {
        inEscrow = inEscrow.add(change.amount());
    }

    /** Returns the balance afterwards. */
    Money apply(Money change, boolean fact) {
        balance = balance().plus(change).amount();
        if (kind == AccountKind.ORDINARY) {
            BigDecimal below = available().amount().negate().max(BigDecimal.ZERO);
            forced = fact ? below : forced.min(below);
            everOverdrawn |= balance.signum() < 0;
        }
        return balance();
    }

    private boolean hasMoneyPending() {
        return held.signum() != 0 || inEscrow.signum() != 0;
    }
}
