package org.crewbook.ledger.application.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Objects;
import java.util.UUID;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.transaction.support.TransactionTemplate;

/** Layouts that no header gives away. The files are invented, and a tilde ends each of their lines. */
class StatementColumnsTest {

    private static final String CARD =
            "Date,Description,Card Holder,Amount\n2027-01-04,Rope,Ida,40.00\n2027-01-20,Payment received,Ida,-40.00\n";

    private final App app = App.shared();
    private final Api api = app.admin();
    private final String path = "/bank-statements?currency=EUR&bank=" + UUID.randomUUID();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Boekdag;Code;Som;Wie~2027-01-04;D;9,50;Quay~2027-01-05;C;25;Zoë                                      | -9.50 Quay~25.00 Zoë
            Date,Amount,Team~2027-01-04,9.50,A~2027-01-05,25,B                                                   | 9.50 A~25.00 B
            Datum;Text;Umsatz; ~2027-01-04;Quay;9,50;S                                                           | -9.50 Quay
            Made,Flow,Source amount,Payer,Payee~2027-01-04 09:00,OUT,9.50,Us,Quay~2027-01-05 09:00,IN,25,Zoë,Us  | -9.50 Quay · Us~25.00 Us · Zoë
            Done on,What,Amount,~2027-01-04,Quay,9.50,~2027-01-05,Zoë,25.00,CR                                   | -9.50 Quay~25.00 Zoë
            Date;Libellé;Débit euros;Crédit euros~2027-01-04;Quay;9,50;~2027-01-05;Zoë;;25,00                    | -9.50 Quay~25.00 Zoë
            Dag;Mitä;Vad;Kvar;Valuta~2027-01-05;25,00;Zoë;115,50;EUR~2027-01-04;-9,50;Quay;90,50;EUR             | 25.00 Zoë~-9.50 Quay
            Päivä;Pano;Otto;Jää;Kuka~2027-01-04;;9,50;90,50;Quay~2027-01-05;25,00;;115,50;Zoë                    | -9.50 Quay~25.00 Zoë
            2027-01-04,-9.50,*,,Quay~2027-01-05,25.00,*,1044,Zoë                                                 | -9.50 Quay~25.00 Zoë
            Date,Memo,Debit,Credit,Balance~2027-01-04,Quay,20,,120.00~2027-01-05,Cafe,30,,150.00                 | -20.00 Quay~-30.00 Cafe
            Date,Memo,Cheque,Amount~2027-01-04,Zoë,-,25.00                                                       | 25.00 Zoë
            Date,Memo,Dr Amount,Cr Amount~2027-01-04,Quay,9.50,0.00~2027-01-05,Zoë,0.00,25.00                    | -9.50 Quay~25.00 Zoë
            Date,Payee,Memo,Amount~2027-01-04,Ann Lee,Closing balance,25.00                                      | 25.00 Ann Lee · Closing balance
            Date,Memo,Amount,Transaction currency~2027-01-04,Quay,-9.50,USD                                      | -9.50 Quay
            Date,Memo,Amount~2027-01-04,Zoë,25.00~,End of statement,                                             | 25.00 Zoë
            Date,Memo,Amount,Fee,Balance~2027-01-04,Zoë,25.00,0,25.00~2027-01-05,Quay,-9.50,2.00,13.50           | 25.00 Zoë~-9.50 Quay~-2.00 Fee · Quay
            Date,Memo,Amount,Fee,Balance~2027-01-04,Zoë,25.00,0,25.00~2027-01-05,Quay,-9.50,2.00,15.50           | 25.00 Zoë~-9.50 Quay
            Date,Memo,Amount~2027-01-01,Opening balance,100~2027-01-04,Quay,-9.50~2027-01-31,Closing balance,90.50 | -9.50 Quay
            Date,Memo,Amount,Payment status~Pending,Cafe,-1,~2027-01-03,Cafe,-2,Denied~2027-01-04,Quay,-9.50,Done | -9.50 Quay
            Date,Memo,Amount~2027-01-04,Transfer,25.00~,from Zoë,~2027-01-05,Card,-9.50~,Quay                    | 25.00 Transfer from Zoë~-9.50 Card Quay
            Date,Amount,Memo~2027-01-04,-9.50,Quay, Sons and Co~2027-01-05,25.00,Zoë                             | -9.50 Quay, Sons and Co~25.00 Zoë
            Datum,Bedrag,Volgnr,Naam tegenpartij,Betalingskenmerk,Regel-1~2027-01-05,+25.00,0001,Zoë,4711,K7Q2   | 25.00 Zoë · 4711 · K7Q2
            """)
    void columnsAreToldByTheirValues(String file, String lines) {
        Answer read = preview("", file.replace('~', '\n')).expect(200);

        assertThat(read.json()
                        .get("lines")
                        .valueStream()
                        .map(line -> line.at("/amount/value").asString() + " "
                                + line.get("details").asString()))
                .containsExactly(lines.split("~"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Date,Memo,Billing amount,Billing currency~2027-01-04,Tea,-8,EUR~2027-01-05,Bus,-4,HKD  | BANK.OTHER_CURRENCY
            Dag;Vad;Belopp A;Belopp B~2027-01-04;Quay;9,50;0,00~2027-01-05;Zoë;0,00;25,00          | BANK.COLUMN_NEEDED
            Dag;Vad;Belopp;Valuta~2027-01-04;Quay;-9,50;SEK                                        | BANK.OTHER_CURRENCY
            Date,Amount,Memo~2027-01-04,1,250.00,Grant                                             | BANK.TOO_MANY_CELLS
            Päivä;Pano;Otto;Kuka~2027-01-04;;9,50;Quay~2027-01-05;25,00;;Zoë                       | BANK.COLUMN_NEEDED
            """)
    void whatCannotBeToldIsNotGuessed(String file, String code) {
        assertThat(preview("", file.replace('~', '\n')).expect(422).text("/code"))
                .isEqualTo(code);
    }

    @Test
    void aFormatWithoutColumnsStillOffersAnotherEncoding() {
        try (Visitor treasurer = app.visitorAs(App.ADMIN_EMAIL)) {
            byte[] file = StatementFiles.MT940.replace("Zoë", "Işık").getBytes(Charset.forName("windows-1254"));
            treasurer
                    .open("/bank/upload")
                    .choose("currency", "EUR")
                    .pickFile("bank.sta", file)
                    .submit();

            assertThat(treasurer
                            .choose("encoding", "windows-1254")
                            .click("#Preview")
                            .text("main"))
                    .contains("Işık", "agree with the balances");
        }
    }

    @Test
    void aMissingLineShowsInTheBalances() {
        Answer read = preview("", "Date,Memo,Amount,Balance\n2027-01-04,A,5,5\n2027-01-05,B,5,10\n2027-01-07,D,5,22\n");

        assertThat(read.json().get("warnings").toString())
                .contains("Line 4 states a balance of €22.00, but the lines before it come to €15.00");
    }

    @Test
    void aCardsSignsAreAskedAboutAndTheApiReadsThemAsWritten() {
        assertThat(preview("", CARD).text("/lines/0/amount/value")).isEqualTo("40.00");
        assertThat(preview("", CARD).text("/warnings/0")).contains("signs");
        assertThat(preview("", "Date,Memo,Amount,Balance\n2027-01-04,A,9.50,90.50\n2027-01-05,B,-25.00,115.50\n")
                        .text("/warnings/0"))
                .contains("signs");
        assertThat(preview("&signs=FLIPPED", CARD).text("/lines/0/amount/value"))
                .isEqualTo("-40.00");

        try (Visitor treasurer = app.visitorAs(App.ADMIN_EMAIL)) {
            treasurer
                    .open("/bank/upload")
                    .pickFile("card.csv", CARD.getBytes(UTF_8))
                    .submit();
            assertThat(treasurer.sees("#Import")).isFalse();
            treasurer.choose("signs", "FLIPPED").click("#Preview");
            assertThat(treasurer.sees("#Import")).isTrue();
            assertThat(treasurer.texts("#PreviewLines .amount-in")).hasSize(1);
        }
    }

    @Test
    void linesThatAnEarlierReleaseReadLessOfDoNotComeAgainButAlikeOnesDo() {
        String file =
                "Datum;Code;Betrag;Wer;Verwendungszweck\n1999-03-04;S;9,50;Quay;Miete\n1999-03-05;H;25;Zoë;Beitrag\n";
        api.sendBytes("POST", path + "&directionColumn=0&detailColumns=5", file).expect(201);
        app.bean(TransactionTemplate.class)
                .executeWithoutResult(status -> app.jdbc()
                        .sql("UPDATE bank_line SET early = TRUE WHERE booked_on < DATE '2000-01-01'")
                        .update());

        Answer again = preview("&directionColumn=2&detailColumns=4,5", file + "1999-03-05;H;25;Sam;Beitrag\n");

        assertThat(again.json()
                        .get("lines")
                        .valueStream()
                        .map(line -> line.get("fresh").asBoolean()))
                .containsExactly(false, false, true);
    }

    @Test
    void aLayoutThatAnEarlierReleaseRememberedGainsWhatItMissed() {
        StatementLayout likely = StatementLayout.parse("1|3|||2|5,4||||");

        assertThat(StatementLayout.parse("1|3|0|0|0|5|DMY||", likely).stored()).isEqualTo("1|3|0|0|2|5,5,4|DMY|||");
        assertThat(StatementLayout.parse("1|3|0|0|0|5|DMY|||", likely).stored()).isEqualTo("1|3|0|0|2|5|DMY|||");
    }

    private Answer preview(String more, String file) {
        return api.sendBytes("POST", path + "&dryRun=true" + more, file);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2027-01-01,Opening balance,,100.00/2027-01-04,A,9.50,90.50/2027-01-05,B,25.00,115.50/2027-01-06,C,5.00,110.50 |                | -9.50 25.00 -5.00
            2027-01-06,C,5.00,110.50/2027-01-05,B,25.00,115.50/2027-01-04,A,9.50,90.50                                    | &signs=FLIPPED | -5.00 25.00 -9.50
            """)
    void balancesGiveSignsToAmountsThatHaveNone(String rows, String more, String amounts) {
        Answer read = preview(Objects.toString(more, ""), "Date,Memo,Amount,Balance\n" + rows.replace('/', '\n'));

        assertThat(read.json()
                        .get("lines")
                        .valueStream()
                        .map(line -> line.at("/amount/value").asString()))
                .containsExactly(amounts.split(" "));
        assertThat(read.text("/proven")).isEqualTo("true");
    }

    @Test
    void theOldestSignIsAskedForWhereNoBalanceComesBeforeIt() {
        assertThat(preview("", "Date,Memo,Amount,Balance\n2027-01-04,A,9.50,90.50\n2027-01-06,C,5.00,85.50\n")
                        .text("/warnings/0"))
                .contains("line 2", "signs");
    }

    @Test
    void columnsThatNothingIsTakenFromAreListed() {
        assertThat(preview("", "Date,Memo,Amount,Category,Empty\n2027-01-04,A,9.50,Food,\n")
                        .json()
                        .get("columnsLeftOut")
                        .toString())
                .isEqualTo("[\"Category\"]");
    }

    @ParameterizedTest
    @CsvSource({"%PDF-1.7, PDF", "<!DOCTYPE html><table></table>, HTML", "'{\"lines\": []}', JSON"})
    void aFormatThatIsNotReadIsNamed(String file, String format) {
        assertThat(preview("", file).expect(422).body()).contains("in the format " + format);
    }
}
