package org.crewbook.shared;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A way of reading amounts: strictly for the API ({@link Money#parse}), or as people type them for pages. */
public interface AmountParser {

    Money read(String field, @Nullable String text, Unit unit);

    /** A number that is not money, such as a rate or a percentage. */
    default BigDecimal number(String field, @Nullable String text, int decimals) {
        BigDecimal number = read(field, text, new Unit("%", decimals)).amount().stripTrailingZeros();
        return number.scale() < 0 ? number.setScale(0, RoundingMode.UNNECESSARY) : number;
    }
}
