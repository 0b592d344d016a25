package org.crewbook.shared;

import java.util.Currency;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What money is counted in: a code, and how many decimals an amount has. */
public record Unit(String code, int decimals) {

    /** An ISO 4217 currency. Codes for which the standard sets no decimals, such as gold, are not money here. */
    public static Unit currency(String field, @Nullable String code) {
        String typed = Fields.filled(field, code);
        return findCurrency(typed)
                .orElseThrow(
                        () -> Violation.of("MONEY.UNKNOWN_CURRENCY").at(field).refusal());
    }

    public static Optional<Unit> findCurrency(String code) {
        try {
            Currency currency = Currency.getInstance(code);
            return Optional.of(new Unit(currency.getCurrencyCode(), currency.getDefaultFractionDigits()))
                    .filter(unit -> unit.decimals() >= 0);
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }
}
