package org.crewbook.store.web.pricing;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.AmountParser;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.pricing.Discount;
import org.crewbook.store.domain.pricing.Percent;
import org.crewbook.store.domain.pricing.PricingStep;
import org.crewbook.store.domain.pricing.Reduction;
import org.crewbook.store.domain.pricing.Tier;
import org.jspecify.annotations.Nullable;

/** A discount as it is written. A fixed amount with no currency is in the organisation's. */
@Schema(name = "Discount")
record DiscountTexts(
        @Schema(accessMode = Schema.AccessMode.READ_ONLY) @Nullable
        UUID id,

        @Nullable String name,

        @Schema(description = "PERCENTAGE or FIXED_AMOUNT") @Nullable
        String type,

        @Schema(type = "string", description = "A decimal string; a JSON number is read too") @Nullable
        Object value,

        @Nullable String currency,
        @Nullable String validUntil,
        @Nullable Long minimumQuantity,
        @Nullable String tier,
        @Nullable String category,
        @Nullable Long newCustomerDays) {
    private static final int MOST_DAYS = 36_500;

    static DiscountTexts of(Discount discount) {
        Reduction reduction = discount.reduction();
        Money fixed = reduction.fixed();
        return new DiscountTexts(
                discount.id(),
                reduction.name(),
                (fixed == null ? Discount.Type.PERCENTAGE : Discount.Type.FIXED_AMOUNT).name(),
                fixed == null
                        ? String.valueOf(reduction.percent())
                        : fixed.amount().toPlainString(),
                fixed == null ? null : fixed.unit().code(),
                Optional.ofNullable(discount.validUntil())
                        .map(LocalDate::toString)
                        .orElse(null),
                Optional.ofNullable(discount.minimumQuantity())
                        .map(Integer::longValue)
                        .orElse(null),
                Optional.ofNullable(discount.tier()).map(Tier::name).orElse(null),
                discount.category(),
                Optional.ofNullable(discount.newCustomerDays())
                        .map(Integer::longValue)
                        .orElse(null));
    }

    Discount read(AmountParser parser, UnitService units, Unit usual) {
        String title = Discount.NAME.accept(name);
        String off = Objects.toString(value, "");
        Reduction reduction = switch (Fields.choice("type", type, Discount.Type.class)) {
            case PERCENTAGE ->
                new Reduction(PricingStep.Kind.DISCOUNT, title, Percent.typed("value", off, parser), null);
            case FIXED_AMOUNT ->
                new Reduction(
                        PricingStep.Kind.DISCOUNT,
                        title,
                        null,
                        parser.read(
                                        "value",
                                        off,
                                        Fields.given(currency)
                                                .map(code -> units.require("currency", code))
                                                .orElse(usual))
                                .requirePositive("value"));
        };
        return new Discount(
                UUID.randomUUID(),
                reduction,
                Fields.optionalDate("validUntil", validUntil).orElse(null),
                minimumQuantity == null
                        ? null
                        : Fields.within("minimumQuantity", minimumQuantity, 1, Basket.MOST_OF_ONE),
                Fields.optionalChoice("tier", tier, Tier.class).orElse(null),
                Fields.given(category).orElse(null),
                newCustomerDays == null ? null : Fields.within("newCustomerDays", newCustomerDays, 0, MOST_DAYS));
    }
}
