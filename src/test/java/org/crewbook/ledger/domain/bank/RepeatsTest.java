package org.crewbook.ledger.domain.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.ledger.domain.Books.usd;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeatsTest {

    @ParameterizedTest
    @CsvSource({
        "SAME_FORMAT, Mina · Dues, 25, MINA DUES, KNOWN",
        "SAME_FORMAT, Mina · Dues, 25, Sam · Dues, NEW",
        "SAME_FORMAT, Dues, 25, Mina · Dues, LIKELY_REPEAT",
        "SAME_FORMAT, Mina · Dues, -25, Mina · Dues, NEW",
        "OTHER_FORMAT, Dues · Mina Kaya · SEPA credit, 25, Mina Kaya · Dues, KNOWN",
        "OTHER_FORMAT, M. Kaya, 25, Mina Kaya, LIKELY_REPEAT",
        "OTHER_ACCOUNT, Mina · Dues, 25, Mina · Dues, LIKELY_REPEAT",
        "OTHER_ACCOUNT, Interest, 25, Mina · Dues, NEW",
        "EARLY, Dues, -25, Mina · Dues, KNOWN",
        "EARLY, '', 25, Mina · Dues, KNOWN",
        "EARLY, Rent, 25, Mina · Dues, NEW"
    })
    void judgesALineOfTwentyFiveDollars(
            Repeats.Origin origin, String earlierText, String earlierAmount, String text, Repeats.Verdict verdict) {
        assertThat(Repeats.among(
                        List.of(line("25", text)),
                        List.of(new Repeats.Earlier(line(earlierAmount, earlierText), origin))))
                .containsExactly(verdict);
    }

    @Test
    void eachEarlierLineAccountsForOneAlikeLine() {
        BankLine coffee = line("3", "Coffee");

        assertThat(Repeats.among(List.of(coffee, coffee), earlier(Repeats.Origin.SAME_FORMAT, List.of(coffee))))
                .containsExactly(Repeats.Verdict.KNOWN, Repeats.Verdict.NEW);
    }

    @Test
    void aStatementThatTheBankNumberedAnewIsNotTakenForNewPayments() {
        assertThat(Repeats.among(numbered("B"), earlier(Repeats.Origin.SAME_FORMAT, numbered("A"))))
                .containsOnly(Repeats.Verdict.LIKELY_REPEAT);
    }

    @Test
    void aBatchAndItsPaymentsAreTheSameMoney() {
        LineMarks batch = LineMarks.NONE.inBatchOf(usd("50"));
        List<BankLine> parts =
                List.of(line("30", "Mina").marked(batch), line("20", "Sam").marked(batch));
        List<BankLine> sum = List.of(line("50", "Collection"));

        assertThat(Repeats.among(parts, earlier(Repeats.Origin.EARLY, sum))).containsOnly(Repeats.Verdict.KNOWN);
        assertThat(Repeats.among(sum, earlier(Repeats.Origin.OTHER_FORMAT, parts)))
                .containsOnly(Repeats.Verdict.LIKELY_REPEAT);
    }

    private static List<BankLine> numbered(String prefix) {
        return Stream.of("Mina", "Sam", "Zoë")
                .map(name -> line("25", name).marked(LineMarks.NONE.withId(prefix + name)))
                .toList();
    }

    private static List<Repeats.Earlier> earlier(Repeats.Origin origin, List<BankLine> lines) {
        return lines.stream().map(line -> new Repeats.Earlier(line, origin)).toList();
    }

    private static BankLine line(String amount, String text) {
        return new BankLine(LocalDate.of(2027, 1, 20), usd(amount), text);
    }

    @Test
    void aLineThatTheBankPutInLaterShiftsBalancesAndRepeatsNothing() {
        BankLine first =
                new BankLine(LocalDate.of(2027, 1, 2), usd("5"), "Ada").marked(LineMarks.NONE.withBalance(usd("5")));
        BankLine before = line("25", "Mina").marked(LineMarks.NONE.withBalance(usd("30")));
        List<BankLine> now = List.of(
                first,
                line("1", "Late").marked(LineMarks.NONE.withBalance(usd("6"))),
                before.marked(LineMarks.NONE.withBalance(usd("31"))));

        assertThat(Repeats.among(now, earlier(Repeats.Origin.SAME_FORMAT, List.of(first, before))))
                .containsExactly(Repeats.Verdict.KNOWN, Repeats.Verdict.NEW, Repeats.Verdict.KNOWN);
    }

    @Test
    void anotherFormatMayDateThePaymentByItsValue() {
        BankLine byValue = new BankLine(LocalDate.of(2027, 1, 18), usd("25"), "Mina Kaya");

        assertThat(Repeats.among(
                        List.of(line("25", "M. Kaya")), earlier(Repeats.Origin.OTHER_FORMAT, List.of(byValue))))
                .containsExactly(Repeats.Verdict.LIKELY_REPEAT);
    }
}
