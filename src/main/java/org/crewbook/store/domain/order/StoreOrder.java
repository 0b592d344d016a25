package org.crewbook.store.domain.order;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.pricing.Customer;
import org.crewbook.store.domain.pricing.Quote;
import org.jspecify.annotations.Nullable;

/** An order. It keeps the names and prices that it was placed with. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class StoreOrder {
    @Id
    private UUID id;

    private long number;
    private PersonId customerId;
    private String customerName;

    @Enumerated(EnumType.STRING)
    private OrderStatus status;

    private String currency;
    private int decimals;
    private BigDecimal total;
    private BigDecimal refunded = BigDecimal.ZERO;

    @ElementCollection
    @CollectionTable(name = "order_line", joinColumns = @JoinColumn(name = "order_id"))
    @OrderColumn(name = "position")
    private List<OrderLine> lines = new ArrayList<>();

    /** What paid; none if the order was free. */
    private @Nullable UUID accountId;

    private @Nullable Long invoiceNumber;
    private Instant createdAt;

    @Version
    private @Nullable Long version;

    protected StoreOrder() {}

    public StoreOrder(long number, Customer customer, Quote quote, Instant now) {
        this.id = UUID.randomUUID();
        this.number = number;
        this.customerId = customer.id();
        this.customerName = customer.name();
        this.status = OrderStatus.PENDING;
        this.currency = quote.total().unit().code();
        this.decimals = quote.total().unit().decimals();
        this.total = quote.total().amount();
        this.createdAt = now;
        quote.lines().forEach(line -> lines.add(OrderLine.of(line)));
    }

    public UUID id() {
        return id;
    }

    /** How people speak of it, in any language. */
    public String label() {
        return "#" + number;
    }

    public PersonId customer() {
        return customerId;
    }

    public Optional<UUID> account() {
        return Optional.ofNullable(accountId);
    }

    public boolean isUnshipped() {
        return status.leadsTo(OrderStatus.CANCELLED);
    }

    public void confirm() {
        moveTo(OrderStatus.CONFIRMED);
    }

    public void pay(Optional<UUID> from, long invoice) {
        moveTo(OrderStatus.PAID);
        accountId = from.orElse(null);
        invoiceNumber = invoice;
    }

    public void ship() {
        moveTo(OrderStatus.SHIPPED);
    }

    public void deliver() {
        moveTo(OrderStatus.DELIVERED);
    }

    void requireCanBe(OrderStatus next) {
        if (!status.leadsTo(next)) {
            throw Violation.of("ORDER.WRONG_STATUS")
                    .with("status", status.name())
                    .refusal();
        }
    }

    boolean wasPaid() {
        return invoiceNumber != null;
    }

    Unit unit() {
        return new Unit(currency, decimals);
    }

    List<OrderLine> lines() {
        return List.copyOf(lines);
    }

    /** With nothing left to ship, it is cancelled. */
    void note(Refund refund) {
        Basket returned = refund.basket();
        lines.replaceAll(line -> line.refunding(returned.quantityOf(line.productId())));
        refunded = refunded.add(refund.total().amount());
        if (isUnshipped() && lines.stream().allMatch(line -> line.kept() == 0)) {
            status = OrderStatus.CANCELLED;
        }
    }

    private void moveTo(OrderStatus next) {
        requireCanBe(next);
        status = next;
    }
}
