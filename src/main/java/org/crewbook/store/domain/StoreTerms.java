package org.crewbook.store.domain;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.TextRule;
import org.crewbook.store.domain.order.OrderSpecification;
import org.crewbook.store.domain.order.OrderStatus;
import org.jspecify.annotations.Nullable;

/**
 * How the store deals with orders.
 *
 * @param seller what an invoice says under the organisation's name, such as an address and a tax number
 * @param bankDetails where to send a bank transfer: the organisation's one setting, as text
 * @param attentionEither whether being large or being old is enough for an order to need attention
 */
public record StoreTerms(
        String seller,
        String bankDetails,
        int bankWaitDays,
        OrderStatus attentionStatus,
        int attentionOver,
        int attentionHours,
        boolean attentionEither) {
    public static final TextRule SELLER = TextRule.paragraphs("seller", 0, 500);
    public static final TextRule BANK_DETAILS = TextRule.paragraphs("bankDetails", 0, 700);
    private static final int MOST_DAYS = 90;
    private static final int MOST = 1_000_000_000;
    private static final int MOST_HOURS = 10_000;

    public static StoreTerms typed(
            @Nullable String seller,
            @Nullable String bankDetails,
            LongSupplier bankWaitDays,
            Supplier<OrderStatus> attentionStatus,
            LongSupplier attentionOver,
            LongSupplier attentionHours,
            boolean attentionEither) {
        Checks checks = new Checks();
        StoreTerms terms = new StoreTerms(
                checks.text(SELLER, seller).strip(),
                checks.text(BANK_DETAILS, bankDetails).strip(),
                checks.attempt(() -> Fields.within("bankWaitDays", bankWaitDays.getAsLong(), 1, MOST_DAYS), 0),
                checks.attempt(attentionStatus, OrderStatus.PENDING),
                checks.attempt(() -> Fields.within("attentionOver", attentionOver.getAsLong(), 0, MOST), 0),
                checks.attempt(() -> Fields.within("attentionHours", attentionHours.getAsLong(), 0, MOST_HOURS), 0),
                attentionEither);
        checks.refuseIfAny();
        return terms;
    }

    public OrderSpecification needingAttention(Instant now) {
        OrderSpecification large = new OrderSpecification.TotalOver(BigDecimal.valueOf(attentionOver));
        OrderSpecification old = new OrderSpecification.PlacedBefore(now.minus(Duration.ofHours(attentionHours)));
        return new OrderSpecification.StatusIs(attentionStatus).and(attentionEither ? large.or(old) : large.and(old));
    }
}
