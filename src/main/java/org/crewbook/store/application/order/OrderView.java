package org.crewbook.store.application.order;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonName;
import org.crewbook.store.domain.order.OrderStatus;
import org.crewbook.store.domain.order.PaymentMethod;
import org.crewbook.store.domain.shipping.Delivery;
import org.jspecify.annotations.Nullable;

/**
 * An order, with the names and prices that it was placed with.
 *
 * @param guest whether it was sold for cash to a guest; the customer's id is then that of the treasurer who sold it
 * @param refundable whether anything is left to refund, and an account to pay it to
 */
@Schema(name = "Order")
public record OrderView(
        UUID id,
        long number,
        OrderStatus status,
        PersonName customer,
        List<Line> lines,
        Money tax,
        Money shipping,
        Money total,
        Money refunded,
        @Nullable Delivery delivery,
        Payment payment,
        @Nullable Long invoiceNumber,
        @Nullable String seller,
        List<CreditNote> creditNotes,
        boolean needsAttention,
        Instant createdAt,
        boolean customerDeleted,
        boolean guest,
        boolean refundable) {

    public boolean pickUp() {
        return delivery == null;
    }

    public int refundedItems() {
        return lines.stream().mapToInt(Line::refundedQuantity).sum();
    }
    /**
     * How it is paid.
     *
     * @param reference what to write on a bank transfer
     * @param payBy when a pending order is called off
     * @param arrived what has been deposited under the reference, while the order waits
     * @param outstanding what is still to be paid
     * @param test whether it was paid by card in Stripe's test mode, and so with no money
     */
    @Schema(name = "OrderPayment")
    public record Payment(
            PaymentMethod method,
            @Nullable String reference,
            @Nullable UUID cardPaymentId,
            @Nullable Instant payBy,
            @Nullable Instant paidAt,
            Money arrived,
            Money outstanding,
            boolean test) {}
    /** What was paid for a line includes its tax; its total does only if prices did. */
    @Schema(name = "OrderLine")
    public record Line(
            UUID productId,
            String name,
            Money price,
            int quantity,
            Money total,
            String taxPercent,
            Money tax,
            Money paid,
            int refundedQuantity) {}

    /** The record of one refund. */
    public record CreditNote(
            long number, Instant createdAt, List<Credit> lines, Money tax, Money shipping, Money total) {}

    /** A line of a credit note. The amount includes the tax. */
    public record Credit(UUID productId, String name, int quantity, Money amount, Money tax) {}

    /** An order in a list. */
    @Schema(name = "OrderSummary")
    public record Summary(
            UUID id,
            long number,
            OrderStatus status,
            PersonName customer,
            Money total,
            Money refunded,
            @Nullable Long invoiceNumber,
            Instant createdAt,
            boolean pickUp) {

        /** The total, less refunds. */
        public Money net() {
            return total.minus(refunded);
        }
    }
}
