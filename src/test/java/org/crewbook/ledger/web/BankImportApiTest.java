package org.crewbook.ledger.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Database.class)
class BankImportApiTest {
    private final App app;
    private final Api api;
    private final String unit;
    private final String upload;
    private final String memo = UUID.randomUUID().toString();

    BankImportApiTest(Database database) {
        app = App.on(database);
        api = app.admin();
        unit = app.newUnit(2);
        upload = "/bank-statements?currency=" + unit + "&bank=" + unit;
    }

    @Test
    void columnsAreRememberedForOneBankAccountOnly() {
        String file = "Date,Memo,Amount\n03/04/2024," + memo + ",5.00";
        api.sendBytes("POST", upload + "UK&dateOrder=DMY", file).expect(201);

        assertThat(api.sendBytes("POST", upload + "UK&dryRun=true", file).text("/lines/0/date"))
                .isEqualTo("2024-04-03");
        assertThat(api.sendBytes("POST", upload + "US", file).text("/code")).isEqualTo("FILE.AMBIGUOUS_DATE");
    }

    @Test
    void theSameLinesUnderAnotherNameAreWarnedOf() {
        String file = "Date,Memo,Amount\n2020-01-01," + memo + ",5.00";
        assertThat(api.sendBytes("POST", upload, file).json().get("warnings")).isEmpty();

        Answer again = api.sendBytes("POST", upload + "Main&dryRun=true", file);
        assertThat(again.text("/warnings/0")).startsWith("1 line looks like what was imported before");
        assertThat(again.text("/lines/0/likelyRepeat")).isEqualTo("true");
        assertThat(api.sendBytes("POST", upload + "Main&skipRepeats=true", file).text("/added"))
                .isEqualTo("0");
        assertThat(api.sendBytes("POST", upload + "Main", file).text("/added")).isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource({"Balance, 105.00, 110.00", "Transaction ID, T71, T72"})
    void anAlikePaymentInALaterFileIsToldByTheBanksMark(String header, String first, String second) {
        String start = "Date,Memo,Amount," + header + "\n";
        String one = "2020-01-01,Coffee,5.00," + first + "\n";
        String other = "2020-01-01,Coffee,5.00," + second + "\n";

        assertThat(Stream.of(one, other, one + other, other)
                        .map(rows -> api.sendBytes("POST", upload, start + rows).text("/added")))
                .containsExactly("1", "1", "0", "0");
    }

    @Test
    void anAccountIsRecognisedByItsIbanUnderAnyNameAndInAnyFormat() {
        String sheet =
                "Account;NL91 ABNA 0417 1643 00\n\nDate;Name;Memo;Amount\n2020-01-15;Zoë Müller;Dues;25.00\n2020-01-15;Sam;Dues;25.00\n";
        String ofx =
                "<OFX><BANKACCTFROM><ACCTID>417164300</BANKACCTFROM><STMTTRN><DTPOSTED>20200115<TRNAMT>25<NAME>ZOE MULLER</STMTTRN>"
                        + "<STMTTRN><DTPOSTED>20200115<TRNAMT>25<NAME>S. Whitlock</STMTTRN><LEDGERBAL><BALAMT>70<DTASOF>20200116</LEDGERBAL></OFX>";
        api.sendBytes("POST", upload, sheet).expect(201);

        Answer again =
                api.sendBytes("POST", upload + "Other&skipRepeats=true", ofx).expect(201);

        assertThat(again.json()
                        .get("lines")
                        .valueStream()
                        .map(line -> line.get("fresh") + " " + line.get("likelyRepeat")))
                .containsExactly("false false", "true true");
        assertThat(api.all("/bank-accounts?limit=500"))
                .filteredOn(account -> account.get("currency").asString().equals(unit))
                .map(account -> account.get("iban").asString() + " "
                        + account.at("/balance/value").asString())
                .containsExactly("NL91ABNA0417164300 70.00");
    }

    @Test
    void aBankAccountHasACheckedIbanAndANameOfItsOwn() {
        String savings = "/bank-accounts/"
                + api.post("/bank-accounts", "name", "Savings", "currency", unit)
                        .expect(201)
                        .id();

        api.post("/bank-accounts", "name", "savings", "currency", unit).expect(422, "BANK.ACCOUNT_TAKEN", "name");
        api.put(savings, "name", "Savings", "iban", "NL91ABNA0417164301")
                .expect(422, "BANK_DETAILS.IBAN_INVALID", "iban");
        api.sendBytes("POST", "/bank-statements?bank=Savings&currency=" + unit, "Date,Memo,Amount\n2020-01-01,A,5.00")
                .expect(201);
        api.delete(savings).expect(422, "BANK.ACCOUNT_HAS_LINES");
    }

    @Test
    void undoingAnImportKeepsWhatWasPaired() {
        String file = "Date,Memo,Amount\n2020-01-01," + memo + ",5.00\n2020-01-02,Second,6.00\n2020-01-03,Third,7.00";
        api.sendBytes("POST", upload, file).expect(201);
        String line = "/bank-lines/"
                + app.jdbc()
                        .sql("SELECT id FROM bank_line WHERE details = ?")
                        .param(memo)
                        .query(UUID.class)
                        .single();
        api.post(line + "/record", "accountId", api.account("Fund", null, "0", unit))
                .expect(200);

        assertThat(api.post(line + "/undo-import").expect(200).text("/removed")).isEqualTo("2");
        assertThat(api.sendBytes("POST", upload, file).text("/added")).isEqualTo("2");
    }

    @Test
    void arrearsStateTheFeeThatPayingThemCosts() {
        App.Login mina = app.login(Role.MEMBER);
        api.put("/transfer-rules/" + unit, "feeFixed", "1").expect(200);
        api.post(
                        "/plans",
                        "name",
                        "Locker",
                        "fromId",
                        api.account("Tab", mina.id(), "0", unit),
                        "toId",
                        api.account("Fund", null, "0", unit),
                        "amount",
                        Api.money("40", unit),
                        "recurrence",
                        Map.of(
                                "every",
                                "YEAR",
                                "start",
                                LocalDate.now(ZoneOffset.UTC).toString()))
                .expect(201);
        app.runJobs();

        assertThat(mina.api().get("/arrears").each("/fee/value")).containsExactly("1.00");
    }
}
