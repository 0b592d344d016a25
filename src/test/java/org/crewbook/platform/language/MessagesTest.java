package org.crewbook.platform.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessagePattern;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.shared.AmountReader;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the languages in step with each other and with the code. */
class MessagesTest {

    private static final Path SOURCE = Path.of("src", "main");
    private static final Map<String, String> ENGLISH = messagesOf(Languages.DEFAULT);

    static List<Locale> languages() {
        return Languages.ALL;
    }

    @ParameterizedTest
    @MethodSource("languages")
    void everyLanguageHasEveryKeyWithTheSameArguments(Locale language) {
        Map<String, String> translated = messagesOf(language);

        assertThat(translated.keySet()).containsExactlyInAnyOrderElementsOf(ENGLISH.keySet());
        translated.forEach((key, text) -> {
            assertThat(argumentsOf(text)).as(key).isEqualTo(argumentsOf(ENGLISH.get(key)));
            assertThat(text)
                    .as("%s: a straight apostrophe quotes what follows it", key)
                    .isNotBlank()
                    .doesNotContain("'");
        });
    }

    @ParameterizedTest
    @MethodSource("languages")
    void anAmountCanBeTypedBackAsItIsShown(Locale language) {
        Wording wording = new Wording(new Messages(), language, () -> ZoneOffset.UTC);
        for (String currency : List.of("EUR", "USD", "BRL", "RUB", "KRW", "CNY", "KWD")) {
            Unit unit = Unit.currency("currency", currency);
            Money money = Money.parse("amount", "1234567", unit);
            assertThat(new AmountReader(language, unit).read("amount", wording.money(money)))
                    .isEqualTo(money);
        }
    }

    @Test
    void everyKeyInATemplateExistsAndIsGivenArgumentsIfItTakesAny() {
        List<MatchResult> uses = matches(".html", "#\\{([\\w.]+)([}(])");

        assertThat(uses).isNotEmpty().allSatisfy(use -> {
            assertThat(ENGLISH).containsKey(use.group(1));
            assertThat(argumentsOf(ENGLISH.get(use.group(1))).isEmpty())
                    .as(use.group(1))
                    .isEqualTo(use.group(2).equals("}"));
        });
    }

    @Test
    void everyCodeAndNoticeInTheSourceHasAMessage() {
        List<MatchResult> codes = matches(".java", "\"([A-Z][A-Z_]+\\.[A-Z_]+)\"");
        List<MatchResult> keys =
                matches(".java", "(?:\\.text\\(|new Fact\\(|\\.done\\([^;]*?,\\s*)\"([a-z]\\w*\\.[\\w.]*\\w)\"");

        assertThat(codes).isNotEmpty().allSatisfy(code -> assertThat(ENGLISH).containsKey(code.group(1)));
        assertThat(keys).isNotEmpty().allSatisfy(key -> assertThat(ENGLISH).containsKey(key.group(1)));
    }

    @Test
    void noMessageIsLeftUnused() {
        String source = Stream.concat(files(SOURCE, ".java"), files(SOURCE, ".html"))
                .map(MessagesTest::read)
                .flatMap(text -> Pattern.compile("(VARIANT, )?[\"'{|][\\w.-]++[\"$]?")
                        .matcher(text)
                        .results())
                .map(MatchResult::group)
                .distinct()
                .collect(Collectors.joining("\n"));

        assertThat(ENGLISH.keySet()).allSatisfy(key -> {
            String family = key.substring(0, key.lastIndexOf('.') + 1);
            assertThat(source.contains(key)
                            || source.contains('"' + family + '"')
                            || source.contains("VARIANT, \"" + key.substring(family.length()) + '"')
                            || source.contains('|' + family + '$'))
                    .as(key)
                    .isTrue();
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en|1234.50|USD|$1,234.50",
                "tr|1234.50|TRY|₺1.234,50",
                "ja|1234|JPY|￥1,234",
                "en|1.234|IQD|IQD\u00a01.234"
            })
    void writesAmountsInTheReadersWayWithTheUnitsOwnDecimals(
            String language, String amount, String currency, String written) {
        Wording wording = new Wording(new Messages(), Locale.forLanguageTag(language), () -> ZoneOffset.UTC);

        assertThat(wording.money(Money.parse("amount", amount, Unit.currency("currency", currency))))
                .isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"tr-TR,tr;q=0.9|tr", "xx,ja;q=0.5,en;q=0.4|ja", "xx|en", ";;;q=|en", "-|en"})
    void followsTheBrowserAsFarAsItCan(String header, String language) {
        assertThat(Languages.acceptedBy(header).toLanguageTag()).isEqualTo(language);
    }

    private static Set<String> argumentsOf(String text) {
        // MessageFormat's own list leaves out those inside a plural.
        MessagePattern pattern = new MessagePattern(text);
        return IntStream.range(0, pattern.countParts())
                .mapToObj(pattern::getPart)
                .filter(part -> part.getType().name().matches("ARG_NAME|ARG_NUMBER"))
                .map(pattern::getSubstring)
                .collect(Collectors.toSet());
    }

    private static Map<String, String> messagesOf(Locale language) {
        return files(SOURCE.resolve("resources/messages/" + language.toLanguageTag()), ".properties")
                .flatMap(file -> read(file).lines())
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(line -> line[0], line -> line[1]));
    }

    private static List<MatchResult> matches(String ending, String pattern) {
        return files(SOURCE, ending)
                .flatMap(file -> Pattern.compile(pattern).matcher(read(file)).results())
                .toList();
    }

    private static Stream<Path> files(Path folder, String ending) {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(ending)).toList().stream();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
