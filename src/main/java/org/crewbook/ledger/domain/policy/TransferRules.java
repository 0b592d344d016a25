package org.crewbook.ledger.domain.policy;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crewbook.shared.AmountParser;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** The rules for money that leaves accounts of one unit. Each is off unless it is given. */
public record TransferRules(
        Unit unit,
        Optional<Money> singleLimit,
        Optional<Money> dailyLimit,
        Optional<Money> monthlyLimit,
        Optional<Money> reviewAbove,
        Optional<Money> feeFixed,
        Optional<BigDecimal> feePercent) {

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final int PERCENT_DECIMALS = 4;

    /** The rules as they are typed, sent and shown. */
    public record Texts(
            @Nullable String singleLimit,
            @Nullable String dailyLimit,
            @Nullable String monthlyLimit,
            @Nullable String reviewAbove,
            @Nullable String feeFixed,
            @Nullable String feePercent) {}

    public static TransferRules none(Unit unit) {
        return typed(unit, new Texts(null, null, null, null, null, null), Money::parse);
    }

    public static TransferRules typed(Unit unit, Texts texts, AmountParser parser) {
        Checks checks = new Checks();
        BiFunction<String, @Nullable String, Optional<Money>> amount = (field, text) -> checks.attempt(
                () -> Fields.given(text)
                        .map(given -> parser.read(field, given, unit).requireNotNegative(field)),
                Optional.empty());
        TransferRules rules = new TransferRules(
                unit,
                amount.apply("singleLimit", texts.singleLimit()),
                amount.apply("dailyLimit", texts.dailyLimit()),
                amount.apply("monthlyLimit", texts.monthlyLimit()),
                amount.apply("reviewAbove", texts.reviewAbove()),
                amount.apply("feeFixed", texts.feeFixed()),
                checks.attempt(
                        () -> Fields.given(texts.feePercent()).map(given -> percentage(given, parser)),
                        Optional.empty()));
        checks.refuseIfAny();
        return rules;
    }

    public Texts written(Function<BigDecimal, String> writer) {
        Function<Optional<Money>, Optional<String>> amount =
                rule -> rule.map(Money::amount).map(writer);
        return new Texts(
                amount.apply(singleLimit).orElse(null),
                amount.apply(dailyLimit).orElse(null),
                amount.apply(monthlyLimit).orElse(null),
                amount.apply(reviewAbove).orElse(null),
                amount.apply(feeFixed).orElse(null),
                feePercent.map(writer).orElse(null));
    }

    public TransferPolicy limits() {
        return TransferPolicy.allOf(Stream.of(
                        singleLimit.map(ceiling -> new SpendingLimit(SpendingLimit.Span.SINGLE, ceiling)),
                        dailyLimit.map(ceiling -> new SpendingLimit(SpendingLimit.Span.DAILY, ceiling)),
                        monthlyLimit.map(ceiling -> new SpendingLimit(SpendingLimit.Span.MONTHLY, ceiling)))
                .<TransferPolicy>flatMap(Optional::stream)
                .toList());
    }

    /** The fixed part plus the percentage, rounded half up. */
    public Money feeFor(Money amount) {
        Money share = amount.times(feePercent.orElse(BigDecimal.ZERO).movePointLeft(2));
        return feeFixed.map(share::plus).orElse(share);
    }

    /** Counting the last 24 hours too means that a large payment cannot slip through in pieces. */
    public boolean needsReview(Money amount, Outflow before) {
        return reviewAbove.filter(before.last24Hours().plus(amount)::exceeds).isPresent();
    }

    boolean looksBack() {
        return dailyLimit.isPresent() || monthlyLimit.isPresent() || reviewAbove.isPresent();
    }

    private static BigDecimal percentage(String text, AmountParser parser) {
        BigDecimal percent = parser.number("feePercent", text, PERCENT_DECIMALS);
        if (percent.signum() < 0 || percent.compareTo(HUNDRED) > 0) {
            throw Violation.of("FIELD.OUT_OF_RANGE")
                    .at("feePercent")
                    .with("minimum", 0)
                    .with("maximum", HUNDRED)
                    .refusal();
        }
        return percent;
    }
}
