package org.crewbook.ledger.domain.exchange;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;

/** A day's rates of the European Central Bank: how much of each currency one euro buys. */
public record ReferenceRates(LocalDate date, Map<String, Rate> perEuro) {

    private static final MathContext EIGHT_FIGURES = new MathContext(8, RoundingMode.HALF_UP);

    /** Between two other currencies it goes by way of the euro. */
    public Optional<Rate> between(String from, String to) {
        return of(from).flatMap(source -> of(to).map(target -> Rate.parse(
                target.divide(source, EIGHT_FIGURES).stripTrailingZeros().toPlainString())));
    }

    private Optional<BigDecimal> of(String code) {
        return code.equals("EUR")
                ? Optional.of(BigDecimal.ONE)
                : Optional.ofNullable(perEuro.get(code)).map(Rate::value);
    }
}
