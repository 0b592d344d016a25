package org.crewbook.ledger.application.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.crewbook.testing.Refusals.assertRefused;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.testing.App;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StatementFormatsTest {

    private static final Unit EURO = Unit.currency("currency", "EUR");
    private static final List<String> BOTH =
            List.of("2027-01-04 -980.50 EUR Quay & Sons · Rent", "2027-01-15 25.00 EUR Zoë Müller · Dues");

    private final StatementReader reader = App.shared().bean(StatementReader.class);
    private final Actor treasurer = new Actor(PersonId.random(), "Treasurer", Role.TREASURER);

    static Stream<String> texts() {
        return Stream.of(
                StatementFiles.OFX,
                StatementFiles.OFX_XML,
                StatementFiles.QIF,
                StatementFiles.MT940,
                StatementFiles.camt("BkToCstmrAcctRpt", "Rpt"),
                StatementFiles.camt("BkToCstmrDbtCdtNtfctn", "Ntfctn"));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void everyFormatGivesTheSameLinesHoweverItWasSaved(String text) {
        assertThat(lines(text.getBytes(UTF_8))).isEqualTo(BOTH);
        assertThat(lines(text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16)))
                .isEqualTo(BOTH);
        assertThat(lines(text.getBytes(StandardCharsets.ISO_8859_1))).isEqualTo(BOTH);
        assertThat(lines(StatementFiles.zip("statement", text, "__MACOSX/._statement", "\0")))
                .isEqualTo(BOTH);
    }

    @ParameterizedTest
    @MethodSource("texts")
    void aFileThatWasCutOffIsRefused(String text) {
        assertRefused(() -> read(text.substring(0, text.lastIndexOf("Dues")).getBytes(UTF_8)), "FILE.MALFORMED");
    }

    @Test
    void anotherCurrencyIsRefusedAndMt940IsHeldToItsBalances() {
        assertRefused(() -> read(StatementFiles.OFX.replace("EUR", "CAD").getBytes(UTF_8)), "BANK.OTHER_CURRENCY");
        assertRefused(() -> read(StatementFiles.MT940.replace("EUR", "CHF").getBytes(UTF_8)), "BANK.OTHER_CURRENCY");

        StatementReader.Reading short25 =
                read(StatementFiles.MT940.replace("44,50", "69,50").getBytes(UTF_8));

        assertThat(read(StatementFiles.MT940.getBytes(UTF_8)).findings().isProven())
                .isTrue();
        assertThat(short25.findings().isProven()).isFalse();
        assertThat(short25.findings().warnings()).map(Violation::code).contains("BANK.BALANCE_DIFFERS");
    }

    @Test
    void aZipGivesEachLineOnceAndNamesTheFileAtFault() {
        StatementReader.Reading reading =
                read(StatementFiles.zip("a.ofx", StatementFiles.OFX, "b.ofx", StatementFiles.OFX_XML, "a.pdf", "%PDF"));

        assertThat(reading.lines()).hasSize(2);
        assertThat(reading.findings().warnings())
                .contains(Violation.of("BANK.FILE_LEFT_OUT").with("name", "a.pdf"));
        assertThat(catchThrowableOfType(
                                Refusal.class,
                                () -> read(StatementFiles.zip("a.ofx", StatementFiles.OFX, "b.ofx", "<OFX>")))
                        .violations())
                .map(Violation::code)
                .containsExactly("FILE.MALFORMED", "BANK.IN_FILE");
        assertRefused(
                () -> read(StatementFiles.zip("a.ofx", StatementFiles.OFX, "b.sta", StatementFiles.MT940)),
                "BANK.MIXED_ARCHIVE");
        assertThat(lines(StatementFiles.zip(
                        "a.csv",
                        "Date;Amount; \n2027-01-04;5;H\n",
                        "b.csv",
                        "Date;Amount; \n2027-01-04;5;H\n2027-01-05;7;S\n")))
                .map(line -> line.split(" ", -1)[1])
                .containsExactly("5.00", "-7.00");
        assertRefused(() -> read(StatementFiles.zip("a.csv", "0".repeat(21 << 20))), "FILE.UNPACKS_TOO_LARGE");
    }

    @Test
    void anOdsGivesValuesNotTheirLooksAndCannotRepeatWithoutEnd() {
        String cell =
                "<t:table-row t:number-rows-repeated='%d'><t:table-cell t:number-columns-repeated='%d'><x:p>a<x:s x:c='%d'/></x:p></t:table-cell></t:table-row>";

        assertThat(lines(StatementFiles.ods(StatementFiles.ODS_ROWS))).isEqualTo(BOTH);
        assertRefused(() -> read(StatementFiles.ods(cell.formatted(999_999_999, 1, 1))), "FILE.TOO_MANY_ROWS");
        assertRefused(() -> read(StatementFiles.ods(cell.formatted(1, 999_999_999, 1))), "FILE.TOO_MANY_COLUMNS");
        assertRefused(() -> read(StatementFiles.ods(cell.formatted(1, 1, 999_999_999))), "FILE.UNPACKS_TOO_LARGE");
    }

    /** Any other exception fails the test. */
    @Test
    void damagedFilesAreReadOrRefused() {
        Random random = new Random(940);
        List<String> seeds = Stream.concat(
                        texts(),
                        Stream.of(
                                StatementFiles.ODS_ROWS,
                                "Dag;Ut;In;Kvar;Fee;Vad\n2027-01-04;9,50;;90,50;1;a\n;;;;;b\n2027-01-05;;2,00;92,50;;c;d\n"))
                .toList();
        Map<Boolean, Integer> wasRead = new HashMap<>();
        for (int round = 0; round < 1200; round++) {
            String seed = seeds.get(round % seeds.size());
            StringBuilder text = new StringBuilder(seed);
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                int from = random.nextInt(seed.length());
                text.replace(
                        at,
                        at + random.nextInt(6),
                        seed.substring(from, Math.min(seed.length(), from + random.nextInt(12))));
            }
            byte[] file = seed.equals(StatementFiles.ODS_ROWS)
                    ? StatementFiles.ods(text.toString())
                    : text.toString().getBytes(UTF_8);
            wasRead.merge(new Checks().attempt(() -> !lines(file).isEmpty(), false), 1, Integer::sum);
        }
        assertThat(wasRead.values()).hasSize(2).allMatch(count -> count > 200);
    }

    private StatementReader.Reading read(byte[] file) {
        return reader.read(treasurer, file, null, EURO, StatementLayout.UNKNOWN);
    }

    private List<String> lines(byte[] file) {
        return read(file).lines().stream()
                .map(line -> line.date() + " " + line.amount() + " " + line.details())
                .toList();
    }
}
