package org.crewbook.tasks.application.detail;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.domain.detail.Mentions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {

    private static final List<PersonName> PEOPLE = Stream.of(
                    "Mina Park", "Mina Lee", "İpek Yılmaz", "佐藤 陽翔", "Al", "sam@example.org")
            .map(name -> new PersonName(PersonId.random(), name))
            .toList();

    @Test
    void rendersWhatPeopleExpect() {
        assertThat(read("# Plan\n**bold** ~~old~~\nhttps://example.org").html())
                .contains(
                        "<h3>Plan</h3>", "<strong>bold</strong>", "<del>old</del><br>", "href=\"https://example.org\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>alert(1)</script>",
                "<img src=x onerror=alert(1)>",
                "<p hx-post=/logout hx-trigger=load>",
                "[x](javascript:alert(1))",
                "[x](JaVa&#115;cript:alert(1))",
                "[x](data:text/html,hi)",
                "<javascript:alert(1)>",
                "![x](https://example.org/tracker.png)",
                "[x](https://example.org \"a\\\" onclick=\\\"alert(1)\")"
            })
    void nothingRunsOrLoads(String text) {
        assertThat(read(text).html()).doesNotContainPattern("(?i)<(script|img)|<p |href=\"(java|data)|\" onclick=\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {">", "- ", "*a **", "[", "![", "@Mina ", "|a"})
    void theLongestTextOfAnyShapeStillRenders(String piece) {
        assertThat(read(piece.repeat(30_000 / piece.length()) + "end" + "** a*".repeat(6000))
                        .html())
                .contains("end");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Thanks @mina park, and @MINA LEE.|Mina Park,Mina Lee",
                "@ipek?|İpek Yılmaz",
                "@佐藤さん、お願いします|佐藤 陽翔",
                "@Mina could be either|",
                "@Alice is not Al|",
                "Ask @sam@example.org, not sam@example.org|sam@example.org",
                "https://example.org/@Al|",
                "write to me@al.example|",
                "`@Al` in code|"
            })
    void mentions(String text, String names) {
        Set<PersonId> mentioned = read(text).mentioned();

        assertThat(PEOPLE.stream()
                        .filter(person -> mentioned.contains(person.id()))
                        .map(PersonName::name)
                        .collect(Collectors.joining(",")))
                .isEqualTo(requireNonNullElse(names, ""));
    }

    @Test
    void aTableOfAbsurdSizeIsShownAsItWasTyped() {
        String table = "|a".repeat(1000) + "|\n" + "|-".repeat(1000) + "|\n" + "x\n".repeat(1001);

        assertThat(read(table).html()).startsWith("<pre>").hasSizeLessThan(table.length() + 100);
    }

    @Test
    void aReferenceThatWouldRenderToMegabytesIsShownAsItWasTyped() {
        String text = "[a]: https://example.org/" + "x".repeat(16_000) + "\n\n" + "[a] ".repeat(4000);

        assertThat(read(text).html()).startsWith("<pre>").hasSizeLessThan(text.length() + 100);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "See https://example.org/src/__init__.py.|https://example.org/src/__init__.py",
                "https://example.org/__main__|https://example.org/__main__",
                "https://example.org/a*b*c~~d~~e|https://example.org/a*b*c~~d~~e",
                "**https://example.org/a**|https://example.org/a",
                "_(https://example.org/a_b)_|https://example.org/a_b",
                "[https://example.org/x](https://example.org/y)|https://example.org/y"
            })
    void aPastedAddressStaysWhole(String text, String address) {
        assertThat(read(text).html()).containsOnlyOnce("href=").contains("href=\"" + address + "\"");
    }

    @Test
    void aFirstNameThatTwoPeopleHaveIsReportedAsUnclear() {
        assertThat(read("@Mina and @Al").unclear())
                .singleElement()
                .satisfies(mention -> assertThat(mention.people()).hasSize(2));
    }

    private static Markdown read(String text) {
        return new Markdown(text, new Mentions(PEOPLE), "");
    }
}
