package org.crewbook.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.testing.Refusals.assertRefused;

import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountReaderTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1,234.50       | en | USD | 1234.50
            1.234,50       | en | USD | 1234.50
            1,234.50       | tr | USD | 1234.50
            1 234,5        | tr | USD | 1234.50
            1'234.50       | en | CHF | 1234.50
            12,34,567.89   | en | INR | 1234567.89
            １，２３４．５０ | ja | USD | 1234.50
            １，２３４円     | ja | JPY | 1234
            ￥1,234        | ja | JPY | 1234
            ١٬٢٣٤٫٥٠       | en | USD | 1234.50
            $12.50         | en | USD | 12.50
            12 usd         | en | USD | 12.00
            12,5 TL        | tr | TRY | 12.50
            12,5           | en | USD | 12.50
            .5             | en | USD | 0.50
            1,234          | en | USD | 1234.00
            1.234          | tr | USD | 1234.00
            1.234          | en | KWD | 1.234
            1,234          | tr | KWD | 1.234
            0,234          | en | KWD | 0.234
            1.234.567      | en | KWD | 1234567.000
            -5             | en | USD | -5.00
            """)
    void readsAnAmountWithOneReading(String typed, String language, String currency, String amount) {
        assertThat(read(typed, language, currency).amount().toPlainString()).isEqualTo(amount);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,234     | en | KWD | MONEY.AMBIGUOUS
            1.234     | tr | KWD | MONEY.AMBIGUOUS
            1.234     | en | USD | MONEY.AMBIGUOUS_DECIMALS
            1,234     | tr | JPY | MONEY.AMBIGUOUS_DECIMALS
            0.234     | tr | USD | MONEY.TOO_MANY_DECIMALS
            1234,567  | en | USD | MONEY.TOO_MANY_DECIMALS
            12.5      | en | JPY | MONEY.TOO_MANY_DECIMALS
            1,23,4    | en | USD | MONEY.NOT_A_NUMBER
            1.234.56  | en | USD | MONEY.NOT_A_NUMBER
            12 50     | en | USD | MONEY.NOT_A_NUMBER
            €12       | en | USD | MONEY.NOT_A_NUMBER
            1e9       | en | USD | MONEY.NOT_A_NUMBER
            10²       | en | USD | MONEY.NOT_A_NUMBER
            .         | en | USD | MONEY.NOT_A_NUMBER
            """)
    void asksOrRefusesRatherThanGuess(String typed, String language, String currency, String code) {
        assertRefused(() -> read(typed, language, currency), code);
    }

    @Test
    void bothAnswersThatItOffersAreThenRead() {
        Map<String, Object> offered = assertRefused(() -> read("1,234", "en", "KWD"), "MONEY.AMBIGUOUS")
                .violations()
                .get(0)
                .arguments();

        assertThat(read((String) offered.get("whole"), "en", "KWD")).hasToString("1234.000 KWD");
        assertThat(read((String) offered.get("fraction"), "en", "KWD")).hasToString("1.234 KWD");
    }

    @Property(seed = "2", tries = 2000)
    void readsBackWhatItsOwnLanguageWrites(
            @ForAll @LongRange(min = 0, max = 999_999_999_999L) long minorUnits,
            @ForAll("languages") String language,
            @ForAll("currencies") String currency) {
        int decimals = Unit.currency("currency", currency).decimals();
        BigDecimal amount = BigDecimal.valueOf(minorUnits, decimals);
        String written = NumberFormatter.withLocale(Locale.forLanguageTag(language))
                .precision(Precision.fixedFraction(decimals))
                .format(amount)
                .toString();

        assertThat(read(written, language, currency).amount()).isEqualTo(amount);
    }

    @Provide
    Arbitrary<String> languages() {
        return Arbitraries.of("en", "tr", "ja", "fr", "de-CH", "en-IN", "ar-EG");
    }

    @Provide
    Arbitrary<String> currencies() {
        return Arbitraries.of("JPY", "USD", "KWD");
    }

    private static Money read(String typed, String language, String currency) {
        return new AmountReader(Locale.forLanguageTag(language), Unit.currency("currency", currency))
                .read("amount", typed);
    }
}
