package org.crewbook.store.web.pricing;

import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;

/** The pricing settings as their form has them. A box that is not ticked has no value. */
record PricingForm(
        @Nullable String standard,
        @Nullable String membership,
        @Nullable String seasonal,
        @Nullable String taxIncluded,
        @Nullable String bronze,
        @Nullable String silver,
        @Nullable String gold,
        @Nullable String platinum) {

    static PricingForm of(PricingTexts saved) {
        return new PricingForm(
                tick(saved.standard()),
                tick(saved.membership()),
                tick(saved.seasonal()),
                tick(saved.taxIncluded()),
                saved.bronze(),
                saved.silver(),
                saved.gold(),
                saved.platinum());
    }

    PricingTexts texts() {
        return new PricingTexts(
                isTicked(standard),
                isTicked(membership),
                isTicked(seasonal),
                isTicked(taxIncluded),
                bronze,
                silver,
                gold,
                platinum);
    }

    private static @Nullable String tick(@Nullable Boolean on) {
        return Boolean.TRUE.equals(on) ? "on" : null;
    }

    private static boolean isTicked(@Nullable String box) {
        return Fields.given(box)
                .filter(value -> !value.matches("(?i)false|off|no|0"))
                .isPresent();
    }
}
