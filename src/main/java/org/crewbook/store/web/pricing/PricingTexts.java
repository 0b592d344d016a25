package org.crewbook.store.web.pricing;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Function;
import org.crewbook.shared.AmountParser;
import org.crewbook.shared.Checks;
import org.crewbook.store.domain.pricing.Percent;
import org.crewbook.store.domain.pricing.PricingSettings;
import org.crewbook.store.domain.pricing.Tier;
import org.jspecify.annotations.Nullable;

/** Pricing settings as they are written, with percentages as decimal strings. A switch that is left out is off. */
@Schema(name = "Pricing")
record PricingTexts(
        @Nullable Boolean standard,
        @Nullable Boolean membership,
        @Nullable Boolean seasonal,
        @Nullable Boolean taxIncluded,
        @Nullable String bronze,
        @Nullable String silver,
        @Nullable String gold,
        @Nullable String platinum) {
    static PricingTexts of(PricingSettings settings, Function<BigDecimal, String> writer) {
        Function<Tier, String> of = tier ->
                writer.apply(settings.tiers().getOrDefault(tier, Percent.ZERO).value());
        return new PricingTexts(
                settings.standard(),
                settings.membership(),
                settings.seasonal(),
                settings.taxIncluded(),
                of.apply(Tier.BRONZE),
                of.apply(Tier.SILVER),
                of.apply(Tier.GOLD),
                of.apply(Tier.PLATINUM));
    }

    PricingSettings read(AmountParser parser) {
        Checks checks = new Checks();
        Map<Tier, Percent> tiers = Map.of(
                Tier.BRONZE, checks.attempt(() -> Percent.typed("bronze", bronze, parser), Percent.ZERO),
                Tier.SILVER, checks.attempt(() -> Percent.typed("silver", silver, parser), Percent.ZERO),
                Tier.GOLD, checks.attempt(() -> Percent.typed("gold", gold, parser), Percent.ZERO),
                Tier.PLATINUM, checks.attempt(() -> Percent.typed("platinum", platinum, parser), Percent.ZERO));
        checks.refuseIfAny();
        return new PricingSettings(
                Boolean.TRUE.equals(standard),
                Boolean.TRUE.equals(membership),
                Boolean.TRUE.equals(seasonal),
                Boolean.TRUE.equals(taxIncluded),
                tiers);
    }
}
