package org.crewbook.store.web.pricing;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.crewbook.shared.AmountParser;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Violation;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.pricing.Category;
import org.crewbook.store.domain.pricing.Percent;
import org.jspecify.annotations.Nullable;

/** A category as it is written. A season needs all three of its fields. */
@Schema(name = "Category")
record CategoryTexts(
        @Nullable String code,
        @Nullable String name,
        @Nullable String taxPercent,
        @Nullable List<VolumeStep> volume,
        @Nullable String seasonStart,
        @Nullable String seasonEnd,
        @Nullable String seasonPercent) {
    record VolumeStep(@Nullable Long quantity, @Nullable String percent) {}

    static CategoryTexts of(Category category, Function<BigDecimal, String> writer) {
        Optional<Category.Season> season = category.season();
        return new CategoryTexts(
                category.code(),
                category.name(),
                writer.apply(category.tax().value()),
                category.volume().entrySet().stream()
                        .map(step -> new VolumeStep(
                                (long) step.getKey(),
                                writer.apply(step.getValue().value())))
                        .toList(),
                season.map(known -> known.start().toString()).orElse(null),
                season.map(known -> known.end().toString()).orElse(null),
                season.map(known -> writer.apply(known.off().value())).orElse(null));
    }

    Category read(String itsCode, AmountParser parser) {
        SortedMap<Integer, Percent> steps = new TreeMap<>();
        for (VolumeStep step : requireNonNullElse(volume, List.<VolumeStep>of())) {
            int quantity = Basket.quantity(
                    Fields.required("quantity", Fields.required("volume", step).quantity()));
            if (steps.put(quantity, Percent.typed("volume", step.percent(), parser)) != null) {
                throw Violation.of("CATEGORY.STEP_TWICE")
                        .at("volume")
                        .with("quantity", quantity)
                        .refusal();
            }
        }
        boolean hasSeason = Fields.given(seasonStart)
                .or(() -> Fields.given(seasonEnd))
                .or(() -> Fields.given(seasonPercent))
                .isPresent();
        return new Category(
                itsCode,
                Category.NAME.accept(name),
                steps,
                hasSeason
                        ? Optional.of(new Category.Season(
                                Fields.date("seasonStart", seasonStart),
                                Fields.date("seasonEnd", seasonEnd),
                                Percent.typed("seasonPercent", seasonPercent, parser)))
                        : Optional.empty(),
                Fields.given(taxPercent)
                        .map(text -> Percent.typed("taxPercent", text, parser))
                        .orElse(Percent.ZERO));
    }
}
