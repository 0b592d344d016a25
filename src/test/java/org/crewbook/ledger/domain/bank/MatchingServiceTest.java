package org.crewbook.ledger.domain.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.ledger.domain.Books.usd;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatchingServiceTest {

    private static final LocalDate DAY = LocalDate.of(2027, 1, 20);

    private static final PersonId ZOE = PersonId.random();
    private static final PersonName MINA = new PersonName(PersonId.random(), "Mina Kaya", null);
    private static final PersonName FINN = new PersonName(PersonId.random(), "Finn Kaya", null);
    private static final String IBAN = "NL91ABNA0417164300";

    private final MatchingService matching = new MatchingService();

    @ParameterizedTest
    @CsvSource({
        "RECORDED, Invoice R-2041, 50, 30, payment r2041, FULL",
        "RECORDED, Cash box, 50, 3, MULLER ZOE, FULL",
        "RECORDED, Cash box, 50, 3, Mina Kaya, PARTIAL",
        "RECORDED, Cash box, 50, 20, something else, PARTIAL",
        "RECORDED, Invoice R-2041, 80, 0, R 2041 first part, PARTIAL",
        "RECORDED, Dues 2027, 80, 0, Rent 2027, NONE",
        "RECORDED, Cash box, 50, 60, Cash box, NONE",
        "RECORDED, Invoice R-2041, -50, 0, R-2041, NONE",
        "EXPECTED, 7KQ4-M2XD, 50, 200, dues 7kq4 m2xd, FULL",
        "EXPECTED, 7KQ4-M2XD, 25, 0, 7KQ4M2XD twice, PARTIAL",
        "EXPECTED, 7KQ4-M2XD, 50, 0, ZOE MULLER dues, PARTIAL",
        "EXPECTED, 7KQ4-M2XD, 50, 0, a stranger, NONE"
    })
    void judgesALineOfFiftyDollars(
            Candidate.Kind kind,
            String reference,
            String amount,
            int daysBefore,
            String details,
            Match.Quality quality) {
        Candidate candidate = new Candidate(
                kind, UUID.randomUUID(), DAY.minusDays(daysBefore), usd(amount), reference, "Zoë Müller", true, ZOE);

        assertThat(match(List.of(line(details)), List.of(candidate)).get(0).quality())
                .isEqualTo(quality);
    }

    @Test
    void aReferenceBeatsACloserDateAndNothingIsUsedTwice() {
        Candidate invoice = recorded("R-2041");

        assertThat(match(List.of(line("coffee"), line("R-2041")), List.of(invoice)))
                .containsExactly(Match.NONE, new Match(Match.Quality.FULL, invoice));
    }

    @Test
    void lookalikesAreLeftForTheTreasurer() {
        List<Match> matches = match(List.of(line("one"), line("other")), List.of(recorded(""), recorded("")));

        assertThat(matches).extracting(Match::quality).containsOnly(Match.Quality.PARTIAL);
        assertThat(matches).extracting(Match::candidate).doesNotHaveDuplicates();
    }

    @Test
    void anEqualAmountOnANearDateIsNoFullMatchForAFund() {
        assertThat(match(List.of(line("anything for the fund")), List.of(recorded("Cash box"))))
                .extracting(Match::quality)
                .containsExactly(Match.Quality.PARTIAL);
    }

    @Test
    void anAccountThatPaidBeforeNeedsNoReferenceAndPaysTheOldestDebt() {
        Candidate older = owed(MINA, "7KQ4-M2XD", 60);

        assertThat(matching.match(
                        List.of(from(IBAN, "thanks")),
                        List.of(owed(MINA, "8KQ4-M2XD", 30), older, owed(FINN, "9KQ4-M2XD", 90)),
                        Map.of(IBAN, Set.of(MINA.id()))))
                .containsExactly(new Match(Match.Quality.FULL, older));
    }

    @Test
    void aParentsAccountDoesNotDecideForALineThatNamesTheChild() {
        List<Match> matches = matching.match(
                List.of(from(IBAN, "for Finn Kaya")),
                List.of(owed(MINA, "7KQ4-M2XD", 9), owed(FINN, "9KQ4-M2XD", 9)),
                Map.of(IBAN, Set.of(MINA.id())));

        assertThat(matches).extracting(Match::quality).containsExactly(Match.Quality.PARTIAL);
    }

    @Test
    void thePayersNameRanksBeforeAnEqualAmount() {
        Candidate hers = Candidate.expected(UUID.randomUUID(), DAY, usd("80"), "7KQ4-M2XD", MINA);

        assertThat(matching.rank(line("KAYA, MINA"), List.of(recorded(""), owed(FINN, "9KQ4-M2XD", 9), hers), Map.of()))
                .startsWith(hers);
    }

    @Test
    void amongThousandsOfAlikeOnesEachLineFindsItsOwnReference() {
        List<Candidate> deposits = IntStream.range(1000, 4000)
                .mapToObj(number -> recorded("Invoice R-" + number))
                .toList();

        assertThat(match(
                        IntStream.range(1000, 4000)
                                .mapToObj(number -> line("r" + number))
                                .toList(),
                        deposits))
                .isEqualTo(deposits.stream()
                        .map(deposit -> new Match(Match.Quality.FULL, deposit))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20})
    void duesThatWereRecordedByHandAreNotDepositedAgain(int daysBefore) {
        Candidate owed = new Candidate(
                Candidate.Kind.EXPECTED, UUID.randomUUID(), DAY, usd("50"), "7KQ4-M2XD", "Mina Kaya", true, MINA.id());
        Candidate deposit = new Candidate(
                Candidate.Kind.RECORDED,
                UUID.randomUUID(),
                DAY.minusDays(daysBefore),
                usd("50"),
                "",
                "Mina Kaya",
                true,
                MINA.id());

        assertThat(match(List.of(line("7KQ4M2XD")), List.of(owed, deposit)))
                .extracting(Match::candidate)
                .containsExactly(deposit);
    }

    private List<Match> match(List<BankLine> lines, List<Candidate> candidates) {
        return matching.match(lines, candidates, Map.of());
    }

    private static Candidate owed(PersonName payer, String reference, int daysBefore) {
        return Candidate.expected(UUID.randomUUID(), DAY.minusDays(daysBefore), usd("50"), reference, payer);
    }

    private static BankLine from(String iban, String details) {
        return line(details).marked(LineMarks.NONE.withParty(iban));
    }

    private static BankLine line(String details) {
        return new BankLine(DAY, usd("50"), details);
    }

    private static Candidate recorded(String note) {
        return new Candidate(
                Candidate.Kind.RECORDED, UUID.randomUUID(), DAY.minusDays(2), usd("50"), note, "Fund", false, null);
    }

    @Test
    void aQuotedReferenceBeatsAnEqualAmountFromAKnownAccount() {
        Candidate camp = Candidate.expected(UUID.randomUUID(), DAY, usd("100"), "9KQ4-M2XD", MINA);

        assertThat(matching.match(
                        List.of(from(IBAN, "9KQ4-M2XD")),
                        List.of(owed(MINA, "7KQ4-M2XD", 9), camp),
                        Map.of(IBAN, Set.of(MINA.id()))))
                .containsExactly(new Match(Match.Quality.PARTIAL, camp));
    }
}
