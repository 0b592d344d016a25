package org.crewbook.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crewbook.testing.Refusals.assertRefused;

import java.math.BigDecimal;
import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoneyTest {

    private static final Unit USD = Unit.currency("currency", "USD");

    @ParameterizedTest
    @CsvSource({"JPY, 12", "USD, 12.00", "KWD, 12.000", "CLF, 12.0000"})
    void hasExactlyItsCurrencysDecimals(String currency, String written) {
        assertThat(Money.parse("amount", "12", Unit.currency("currency", currency))
                        .amount()
                        .toPlainString())
                .isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource({
        "0.001, MONEY.TOO_MANY_DECIMALS",
        "1.500, MONEY.TOO_MANY_DECIMALS",
        "1e999999999, MONEY.NOT_A_NUMBER",
        "1E2, MONEY.NOT_A_NUMBER",
        "NaN, MONEY.NOT_A_NUMBER",
        "'1,000', MONEY.NOT_A_NUMBER",
        "1000000000000000, MONEY.TOO_LARGE",
        "' ', FIELD.REQUIRED"
    })
    void refusesWhatItWouldHaveToRoundOrGuess(String text, String code) {
        assertRefused(() -> Money.parse("amount", text, USD), code);
    }

    @ParameterizedTest
    @ValueSource(strings = {"usd", "ZZZ", "XXX", "XAU", "US\0"})
    void refusesWhatIsNoCurrency(String code) {
        assertRefused(() -> Unit.currency("currency", code), "MONEY.UNKNOWN_CURRENCY");
    }

    @Test
    void neverMixesUnits() {
        Money euro = Money.parse("amount", "1", Unit.currency("currency", "EUR"));

        assertThatThrownBy(() -> Money.zero(USD).plus(euro)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Money.zero(USD).exceeds(euro)).isInstanceOf(IllegalArgumentException.class);
    }

    @Property(seed = "1")
    void addsExactlyBeyondTheRangeOfALong(@ForAll long cents, @ForAll long moreCents) {
        Money sum = new Money(BigDecimal.valueOf(cents, 2), USD).plus(new Money(BigDecimal.valueOf(moreCents, 2), USD));

        assertThat(sum.amount().unscaledValue())
                .isEqualTo(BigInteger.valueOf(cents).add(BigInteger.valueOf(moreCents)));
    }
}
