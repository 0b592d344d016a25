package org.crewbook.store.infrastructure;

import static org.assertj.core.api.Assertions.assertThat;

import org.crewbook.shared.Money;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StripeAmountsTest {
    @ParameterizedTest
    @CsvSource({
        "12.50 USD, 1250",
        "500 JPY, 500",
        "500 KRW, 500",
        "5 ISK, 500",
        "5 UGX, 500",
        "10.45 HUF, 1045",
        "70.00 MGA, 70",
        "5.120 KWD, 5120"
    })
    void countsAsStripeDoes(String amount, long expected) {
        assertThat(StripeAmounts.of(Money.ofStored(amount))).hasValue(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"70.50 MGA", "5.124 KWD"})
    void roundsNothing(String amount) {
        assertThat(StripeAmounts.of(Money.ofStored(amount))).isEmpty();
    }
}
