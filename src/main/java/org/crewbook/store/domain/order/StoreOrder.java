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
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.pricing.Customer;
import org.crewbook.store.domain.pricing.Quote;
import org.crewbook.store.domain.shipping.Delivery;
import org.jspecify.annotations.Nullable;

/** An order. It keeps the names and prices that it was placed with. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class StoreOrder {
    private static final Duration TIME_TO_UNDO = Duration.ofMinutes(1);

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
    private BigDecimal shipping;
    private @Nullable String zoneName;
    private @Nullable String address;

    @Enumerated(EnumType.STRING)
    private PaymentMethod method = PaymentMethod.BALANCE;

    /** What a bank transfer is known by. */
    private @Nullable String reference;

    private @Nullable Instant payBy;

    @ElementCollection
    @CollectionTable(name = "order_line", joinColumns = @JoinColumn(name = "order_id"))
    @OrderColumn(name = "position")
    private List<OrderLine> lines = new ArrayList<>();

    /** What paid; none if the order was free. */
    private @Nullable UUID accountId;

    private @Nullable Long invoiceNumber;
    private @Nullable Instant paidAt;
    private @Nullable String seller;

    /** When its customer helped themselves to it. */
    private @Nullable Instant takenAt;

    /** Whether it was sold to a guest, for whom the treasurer who sold it stands as the customer. */
    private boolean guest;

    private Instant createdAt;

    @Version
    private @Nullable Long version;

    protected StoreOrder() {}

    public StoreOrder(long number, Customer customer, Quote quote, Optional<Delivery> delivery, Instant now) {
        this.id = UUID.randomUUID();
        this.number = number;
        this.customerId = customer.id();
        this.customerName = customer.name();
        this.status = OrderStatus.PENDING;
        this.currency = quote.total().unit().code();
        this.decimals = quote.total().unit().decimals();
        this.total = quote.total().amount();
        this.shipping = quote.shipping().amount();
        this.zoneName = delivery.map(Delivery::zone).orElse(null);
        this.address = delivery.map(Delivery::address).orElse(null);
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

    public boolean isCancelled() {
        return status == OrderStatus.CANCELLED;
    }

    public boolean isPickedUp() {
        return zoneName == null;
    }

    /** Refuses a refund that was worked out before another was made, which may be the very same one. */
    public void requireRefundedItems(long seen) {
        if (lines.stream().mapToInt(OrderLine::refundedQuantity).sum() != seen) {
            throw Refusal.of(
                    Refusal.Kind.CONFLICT,
                    Violation.of("ORDER.REFUNDED_MEANWHILE").with("refunded", new Money(refunded, unit())));
        }
    }

    public boolean isUnshipped() {
        return status.leadsTo(OrderStatus.CANCELLED);
    }

    public Money total() {
        return new Money(total, unit());
    }

    public Money tax() {
        return new Money(lines.stream().map(OrderLine::tax).reduce(BigDecimal.ZERO, BigDecimal::add), unit());
    }

    /** It holds its stock, and is not yet paid. */
    public boolean isWaiting() {
        return status == OrderStatus.PENDING || status == OrderStatus.CONFIRMED;
    }

    /** A confirmed order waits for as long as its payment takes. */
    public boolean isOverdue(Instant now) {
        return status == OrderStatus.PENDING && payBy != null && !now.isBefore(payBy);
    }

    public void awaitTransfer(String knownBy, Instant until) {
        method = PaymentMethod.BANK_TRANSFER;
        reference = knownBy;
        payBy = until;
    }

    public void awaitCard(Instant until) {
        method = PaymentMethod.CARD;
        payBy = until;
    }

    public void requireWaiting() {
        if (!isWaiting()) {
            throw wrongStatus();
        }
    }

    public String requireAwaitedReference() {
        requireWaiting();
        if (reference == null) {
            throw Violation.of("ORDER.NO_TRANSFER_AWAITED").refusal();
        }
        return reference;
    }

    public void confirmIfPending() {
        if (status == OrderStatus.PENDING) {
            moveTo(OrderStatus.CONFIRMED);
        }
    }

    public void pay(PaymentMethod by, Optional<UUID> from, Invoice invoice) {
        moveTo(OrderStatus.PAID);
        method = by;
        accountId = from.orElse(null);
        invoiceNumber = invoice.number();
        paidAt = invoice.issuedAt();
        seller = invoice.seller();
    }

    /** Cancels an order that was never paid, and returns what it had reserved. A paid one is cancelled by a refund. */
    public Basket callOff() {
        requireWaiting();
        moveTo(OrderStatus.CANCELLED);
        return kept();
    }

    /** It is paid, and its customer has it already. */
    public void noteTaken(Instant now) {
        ship();
        deliver();
        takenAt = now;
    }

    public boolean wasTaken() {
        return takenAt != null;
    }

    /** For a minute, what was taken by mistake is back on the shelf, so the order can be cancelled. */
    public void putBack(Instant now) {
        if (takenAt == null || status != OrderStatus.DELIVERED) {
            throw wrongStatus();
        }
        if (now.isAfter(takenAt.plus(TIME_TO_UNDO))) {
            throw Violation.of("ORDER.TOO_LATE_TO_UNDO").refusal();
        }
        status = OrderStatus.PAID;
    }

    public void sellForCash(boolean toGuest, Invoice invoice) {
        guest = toGuest;
        confirmIfPending();
        pay(PaymentMethod.CASH, Optional.empty(), invoice);
        ship();
        deliver();
    }

    public boolean isForGuest() {
        return guest;
    }

    public void ship() {
        moveTo(OrderStatus.SHIPPED);
    }

    public void deliver() {
        moveTo(OrderStatus.DELIVERED);
    }

    void requireCanBe(OrderStatus next) {
        if (!status.leadsTo(next)) {
            throw wrongStatus();
        }
    }

    boolean wasPaid() {
        return invoiceNumber != null;
    }

    Unit unit() {
        return new Unit(currency, decimals);
    }

    Money shipping() {
        return new Money(shipping, unit());
    }

    /** What has not been refunded. */
    Basket kept() {
        return new Basket(lines.stream()
                .filter(line -> line.kept() > 0)
                .collect(Collectors.toMap(OrderLine::productId, OrderLine::kept)));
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

    private Refusal wrongStatus() {
        return Violation.of("ORDER.WRONG_STATUS").with("status", status.name()).refusal();
    }
}
