package org.crewbook.ledger.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.UUID;
import org.crewbook.shared.Role;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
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

        assertThat(api.sendBytes("POST", upload + "Main&dryRun=true", file).text("/warnings/0"))
                .startsWith("1 of these lines was already imported");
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
