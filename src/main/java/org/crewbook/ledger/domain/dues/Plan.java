package org.crewbook.ledger.domain.dues;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.SortKey;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.hibernate.annotations.OptimisticLock;
import org.jspecify.annotations.Nullable;

/**
 * A payment that repeats: from one account, from a group's members, or from every member. Each period is charged on its first day. The plan moves
 * on to the next in the transaction that makes the charges, so none is charged twice.
 */
@Entity
@Table(name = "payment_plan")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Plan {

    @Id
    private UUID id;

    private String name = "";
    private byte[] sortKey = {};
    private @Nullable UUID fromId;
    private @Nullable UUID groupId;
    private @Nullable Integer daysToPay;
    private UUID toId;
    private BigDecimal amount;
    private String currency;
    private int decimals;
    private String recurrence;

    @Enumerated(EnumType.STRING)
    private PlanStatus status;

    private PersonId createdBy;

    // Charging a period is no reason to refuse someone's edit.
    @OptimisticLock(excluded = true)
    private LocalDate nextOn;

    @OptimisticLock(excluded = true)
    private @Nullable LocalDate lastOn;

    @ElementCollection
    @CollectionTable(name = "plan_carry")
    @MapKeyColumn(name = "payer_key")
    @Column(name = "amount")
    @OptimisticLock(excluded = true)
    private Map<UUID, BigDecimal> carried = new HashMap<>();

    @Version
    private @Nullable Long version;

    protected Plan() {}

    /** With no account to pay from, it is for every member. Periods that began before today are not charged. */
    public Plan(PlanTerms terms, Optional<Account> from, Account to, PersonId author, LocalDate today) {
        from.ifPresent(payer -> Refusal.ifAny(payer.obstaclesToPaying(terms.amount(), Subject.PAYER)));
        Refusal.ifAny(to.obstaclesToReceiving(terms.amount().unit(), Subject.PAYEE));
        if (from.filter(to::equals).isPresent()) {
            throw LedgerRefusals.sameAccount();
        }
        this.id = UUID.randomUUID();
        this.fromId = from.map(Account::id).orElse(null);
        this.toId = to.id();
        this.amount = terms.amount().amount();
        this.currency = to.unit().code();
        this.decimals = to.unit().decimals();
        this.recurrence = terms.recurrence().toString();
        this.status = PlanStatus.ACTIVE;
        this.createdBy = author;
        this.daysToPay = terms.daysToPay();
        this.nextOn = terms.recurrence().firstFrom(today);
        rename(terms.name());
    }

    public static Plan forGroup(UUID group, PlanTerms terms, Account to, PersonId author, LocalDate today) {
        Plan plan = new Plan(terms, Optional.empty(), to, author, today);
        plan.groupId = group;
        return plan;
    }

    public Optional<UUID> groupId() {
        return Optional.ofNullable(groupId);
    }

    /** For the periods that are still to begin. */
    public void allowDaysToPay(@Nullable Integer days) {
        daysToPay = days;
    }

    public UUID id() {
        return id;
    }

    public long version() {
        return requireNonNullElse(version, 0L);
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

    public String name() {
        return name;
    }

    public Money amount() {
        return new Money(amount, new Unit(currency, decimals));
    }

    public final void rename(@Nullable String typed) {
        name = PlanTerms.NAME.accept(typed);
        sortKey = SortKey.of(name);
    }

    public void changeStatus(PlanStatus wanted, LocalDate today) {
        if (wanted == status) {
            return;
        }
        requireNotCancelled();
        status = wanted;
        nextOn = Recurrence.parse(recurrence)
                .firstFrom(lastOn == null || lastOn.isBefore(today) ? today : lastOn.plusDays(1));
    }

    ChargeOrigin originFor(LocalDate period) {
        return new ChargeOrigin(
                id, name, fromId, toId, createdBy, period, daysToPay == null ? null : period.plusDays(daysToPay));
    }

    Optional<LocalDate> lastCharged() {
        return Optional.ofNullable(lastOn);
    }

    /** Those who were charged for the running period get the difference for the rest of it on their next charge. */
    void reprice(Money price, List<UUID> chargedPayers, LocalDate today) {
        requireNotCancelled();
        lastCharged().ifPresent(start -> {
            Money difference = Proration.of(
                    amount(), price, start, Recurrence.parse(recurrence).firstFrom(start.plusDays(1)), today);
            chargedPayers.forEach(payer -> carried.merge(payer, difference.amount(), BigDecimal::add));
        });
        amount = price.amount();
    }

    /** The first day of the next period that has begun and is not yet charged. Money owed is never let go after downtime. */
    Optional<LocalDate> takeDuePeriod(LocalDate today) {
        if (status != PlanStatus.ACTIVE || nextOn.isAfter(today)) {
            return Optional.empty();
        }
        LocalDate period = nextOn;
        lastOn = period;
        nextOn = Recurrence.parse(recurrence).firstFrom(period.plusDays(1));
        return Optional.of(period);
    }

    /** The price with whatever was carried over. A credit larger than the price is carried on. */
    Money takeAmountFor(Payer payer) {
        BigDecimal owed = amount.add(requireNonNullElse(carried.remove(payer.key()), BigDecimal.ZERO));
        if (owed.signum() < 0) {
            carried.put(payer.key(), owed);
        }
        return new Money(owed.max(BigDecimal.ZERO), amount().unit());
    }

    private void requireNotCancelled() {
        if (status == PlanStatus.CANCELLED) {
            throw Violation.of("PLAN.CANCELLED").refusal();
        }
    }
}
