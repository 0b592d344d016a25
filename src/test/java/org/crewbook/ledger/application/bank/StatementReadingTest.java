package org.crewbook.ledger.application.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.testing.Refusals.assertRefused;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.testing.App;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatementReadingTest {

    private static final Unit EURO = Unit.currency("currency", "EUR");
    private static final List<String> PLAIN = List.of(
            "2027-01-04 -1980.00 EUR Harbour Lettings · Rent, January R2041",
            "2027-01-05 25.00 EUR Zoë Müller · Dues 7KQ4-M2XD",
            "2027-01-18 -3.50 EUR Café Örtlich · Coffee",
            "2027-01-18 -3.50 EUR Café Örtlich · Coffee",
            "2027-01-29 12500.75 EUR City of Exampleton · Grant");

    private final StatementReader reader = App.shared().bean(StatementReader.class);
    private final Actor treasurer = new Actor(PersonId.random(), "Treasurer", Role.TREASURER);

    @ParameterizedTest
    @CsvSource({"UTF-8, ''", "UTF-8, \ufeff", "UTF-16LE, \ufeff", "UTF-16BE, ''", "windows-1252, ''"})
    void readsAnyEncodingAndLineEnd(String encoding, String mark) throws IOException {
        String text = mark + sample("plain.csv").replace("\n", "\r\n");

        assertThat(read(text.getBytes(Charset.forName(encoding)), EURO)).isEqualTo(PLAIN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', commentCharacter = '!', textBlock = """
            UTF-8        # EUR # Konto;DE00;//Stand;31.01.2027//Buchungstag;Verwendungszweck;Betrag (EUR)/04.01.27;Miete;-1.980,00/Summe;;-1.980,00 # 2027-01-04 -1980.00 EUR Miete
            windows-1254 # TRY # İşlem Tarihi;Açıklama;Tutar;B~A/13 Ocak 2027;Kira ödemesi;1.980,5;B                              # 2027-01-13 -1980.50 TRY Kira ödemesi
            windows-31j  # JPY # 日付,摘要,お引出し,お預入れ/2027年1月4日,家賃,"1,980",                                            # 2027-01-04 -1980 JPY 家賃
            UTF-8        # USD # Posting Date|Memo|Amount/1~13~2027 4:05 PM|Rent|($1,980.00)                                     # 2027-01-13 -1980.00 USD Rent
            UTF-8        # EUR # Datum,Omschrijving,Af Bij,Bedrag/20270104,Huur,Af,"1980,00"                                     # 2027-01-04 -1980.00 EUR Huur
            UTF-8        # GBP # Date,Details,Paid out,Paid in/"Jan 4, 2027",Grant,,£25                                          # 2027-01-04 25.00 GBP Grant
            """)
    void readsCsvAsBanksWriteIt(String encoding, String currency, String file, String line) {
        byte[] bytes = file.replace('/', '\n').replace('~', '/').getBytes(Charset.forName(encoding));

        assertThat(read(bytes, Unit.currency("currency", currency))).containsExactly(line);
    }

    @Test
    void oneLineDecidesTheOrderOfDatesAndTheDecimalMarkForAll() {
        assertThat(read("Date;Memo;Amount\n01/02/2027;A;1.234\n13/02/2027;B;5,50".getBytes(UTF_8), EURO))
                .containsExactly("2027-02-01 1234.00 EUR A", "2027-02-13 5.50 EUR B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01/01/2027;5,00 | 01/02/2027;5,00  | FILE.AMBIGUOUS_DATE
            2027-01-01;5    | 2027-01-02;1.234 | FILE.AMBIGUOUS_AMOUNT
            13/01/2027;5    | 01/13/2027;5     | FILE.NOT_A_DATE
            2027-01-01;5    | 2027-02-30;5     | FILE.NOT_A_DATE
            2027-01-01;5,50 | 2027-01-02;5.50  | FILE.NOT_AN_AMOUNT
            2027-01-01;5.50 | 2027-01-02;5.505 | FILE.NOT_AN_AMOUNT
            2027-01-01;5    | 2027-01-1O;5     | FILE.NOT_A_DATE
            2027-01-01;5    | 2027-01-02;1;25  | BANK.TOO_MANY_CELLS
            2027-01-01;5    | 2027-01-02;      | FILE.NOT_AN_AMOUNT
            2027-01-01;5    | 2027-01-02;1e9   | FILE.NOT_AN_AMOUNT
            2027-01-01;5    | 2027-01-02;"5    | FILE.MALFORMED
            """)
    void namesTheCauseAndTheLine(String first, String second, String code) {
        Refusal refusal = assertRefused(
                () -> read(("Date;Amount\n" + first + "\n\n" + second + "\n").getBytes(UTF_8), EURO), code);

        assertThat(refusal.violations().get(0).arguments()).containsEntry("line", 4L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Date,Amount,Transaction Type/2027-01-04,500.00,debit/2027-01-05,7.00,credit  | -500.00 7.00
            Date,Amount,Type/2027-01-04,-500.00,DR/2027-01-05,7.00,Refund                | -500.00 7.00
            Date,Debit,Credit/2027-01-04,500.00,/2027-01-05,-12.00,                      | -500.00 12.00
            Date,Debit,Credit/2027-01-04,-500.00,/2027-01-05,,12.00                      | -500.00 12.00
            Date,Amount,Status/,9.00,Pending/2027-01-04,8.00,Declined/2027-01-05,7.00,OK | 7.00
            Date,Memo,Amount/2027-01-01,Beginning balance,/2027-01-05,Rent,7.00          | 7.00
            """)
    void takesOnlyBookedMovementsEachInItsDirection(String file, String amounts) {
        assertThat(read(file.replace('/', '\n').getBytes(UTF_8), EURO))
                .map(line -> line.split(" ", -1)[1])
                .containsExactly(amounts.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date;Amount (USD)/2027-01-04;5",
                "Tarih;Tutar;Para Birimi/2027-01-04;5;TL",
                "Datum;Betrag;Waehrung/2027-01-04;5;CHF"
            })
    void refusesAnotherCurrencyWhereverItIsStated(String file) {
        assertRefused(() -> read(file.replace('/', '\n').getBytes(UTF_8), EURO), "BANK.OTHER_CURRENCY");
    }

    @Test
    void aStrayByteInUtf8IsRefusedRatherThanGarblingTheRest() throws IOException {
        byte[] bytes = sample("plain.csv").getBytes(UTF_8);
        bytes[bytes.length - 30] = (byte) 0xeb;

        assertRefused(() -> read(bytes, EURO), "FILE.DAMAGED");
    }

    @Test
    void readsCamtSplittingBatchesAndLeavingOutWhatIsNotBooked() throws IOException {
        byte[] camt = sample("camt053.xml").getBytes(UTF_8);

        assertThat(read(camt, EURO))
                .containsExactly(
                        "2027-01-04 -980.00 EUR Harbour Lettings · Rent R2041",
                        "2027-01-05 25.00 EUR Zoë Müller · 7KQ4M2XD",
                        "2027-01-05 30.50 EUR Sam Whitlock",
                        "2027-01-30 -4.50 EUR Account fee");
        assertRefused(() -> read(camt, Unit.currency("currency", "USD")), "BANK.OTHER_CURRENCY");
    }

    @Test
    void xmlCannotDeclareEntitiesOrNestWithoutEnd() {
        assertRefused(() -> read("<!DOCTYPE a [<!ENTITY x \"y\">]><a>&x;</a>".getBytes(UTF_8), EURO), "FILE.MALFORMED");
        assertRefused(
                () -> read(("<a>".repeat(10_000) + "</a>".repeat(10_000)).getBytes(UTF_8), EURO), "FILE.MALFORMED");
    }

    private List<String> read(byte[] file, Unit unit) {
        return reader.read(treasurer, file, null, unit, StatementLayout.UNKNOWN).lines().stream()
                .map(line -> line.date() + " " + line.amount() + " " + line.details())
                .toList();
    }

    private static String sample(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources/statements", name));
    }
}
