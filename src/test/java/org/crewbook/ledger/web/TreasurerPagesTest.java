package org.crewbook.ledger.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.UUID;
import org.crewbook.shared.Role;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A treasurer's work, with JavaScript off. */
class TreasurerPagesTest {

    private final App app = App.shared();
    private final Api api = app.admin();
    private final String unit = app.newUnit(2);
    private final App.Login mina = app.login(Role.MEMBER);
    private final String own = api.account("Own", mina.id(), "1000", unit);
    private final String fund = api.account("Fund", null, "0", unit);
    private final Visitor treasurer = app.visitorAs(app.login(Role.TREASURER).email());
    private final Visitor member = app.visitorAs(mina.email());

    @AfterEach
    void closeBrowsers() {
        treasurer.close();
        member.close();
    }

    @Test
    void aFeeThatChangedSinceTheSummaryIsAskedAboutAgain() {
        treasurer
                .open("/transfer-rules/" + unit)
                .type("feeFixed", "-1")
                .type("reviewAbove", "50")
                .submit();
        assertThat(treasurer.errorAt("feeFixed")).isEqualTo("Fixed fee cannot be negative.");
        member.open("/transfers/new").choose("toId", fund).type("amount", "100").submit();
        treasurer.type("feeFixed", "1,50").submit();

        assertThat(member.click("#Confirm").notice()).startsWith("The fee or the rate has changed");
        assertThat(member.text("#TransferSummary")).contains("1.50", "898.50", "will wait for a treasurer");
        String transfer = member.click("#Confirm").path();

        assertThat(treasurer.open(transfer).click("#Approve").text("#Transfer")).contains("Completed", "Decided");
        assertThat(treasurer.click(".page-head .removal button").text("#Transfer"))
                .contains("Reversed");
        assertThat(api.balance(own)).isEqualTo("1000.00");
    }

    @Test
    void aUnitAndARateAreSetUpAndAnExchangeShowsWhatArrives() {
        String code = "H" + unit.substring(1);
        treasurer
                .open("/units")
                .type("code", code)
                .type("name", "Hours")
                .type("decimals", "1")
                .submit();
        treasurer
                .open("/accounts/new")
                .type("name", "Hours")
                .choose("currency", code)
                .submit();
        String hours = treasurer.path().substring("/accounts/".length());
        treasurer
                .open("/exchange-rates")
                .choose("from", unit)
                .choose("to", code)
                .type("rate", "0,25")
                .choose("fundId", "none")
                .submit();

        member.open("/transfers/new")
                .choose("toId", hours)
                .type("amount", "10")
                .tick("exchange")
                .submit();

        assertThat(member.text("#TransferSummary")).contains("1 " + unit + " = 0.25 " + code, "2.5\u00a0" + code);
        member.click("#Confirm");
        assertThat(api.balance(hours)).isEqualTo("2.5");
    }

    @Test
    void aRewardIsOfferedAndPaidOnTheTasksPage() {
        String task = "/tasks/" + api.task("Paid work", api.person("Sam"));

        member.open(task)
                .follow("Add a reward")
                .choose("fromAccountId", own)
                .type("amount", "12,5")
                .submit()
                .click("#Confirm")
                .click("#Complete")
                .click("#PayReward");

        assertThat(member.text(".reward")).isEqualTo("Paid: 12.50\u00a0" + unit);
        assertThat(member.text("#History")).contains("Reward offered: 12.50", "Reward paid to Sam");
    }

    @Test
    void aStandingOrderThatFailsShowsAsArrearsUntilItIsPaid() {
        member.open("/plans/new")
                .type("name", "Locker")
                .choose("fromId", own)
                .choose("toId", fund)
                .type("amount", "1500")
                .submit()
                .click("#Confirm");
        assertThat(member.text("#ChargeList")).contains("Overdue", "Not enough money");
        assertThat(member.click("#Pause").sees("#Resume")).isTrue();
        api.post("/accounts/" + own + "/deposits", "amount", Api.money("500", unit))
                .expect(201);

        member.open("/arrears")
                .click("#ChargeList .row-title")
                .click(".from-balance + form button")
                .open("/arrears");

        assertThat(member.text(".empty h2")).isEqualTo("Nothing is overdue");
        assertThat(api.balance(fund)).isEqualTo("1500.00");
    }

    @Test
    void aStatementIsPreviewedItsColumnsAreRememberedAndItsLinesAreSettled() {
        String krone = api.account("Kroner", null, "0", "DKK");
        api.post("/accounts/" + krone + "/deposits", "amount", Api.money("60", "DKK"), "note", "Invoice R-77123")
                .expect(201);
        String today = LocalDate.now(ZoneOffset.UTC).toString();
        upload("Hvornår;Tekst;Bevægelse;Andet\n01/02/2020;Gebyr;-4,50;1,00\n");
        assertThat(treasurer.errorAt("dateOrder")).startsWith("Line 2: “01/02/2020” could be more than one date.");
        assertThat(treasurer.choose("dateOrder", "DMY").click("#Preview").errorAt("amountColumn"))
                .contains("Choose it.");
        assertThat(treasurer
                        .choose("amountColumn", "Bevægelse")
                        .click("#Preview")
                        .text("#PreviewLines"))
                .contains("Gebyr", "Feb 1, 2020");
        treasurer.click("#Import");

        upload("Hvornår;Tekst;Bevægelse;Andet\n01/02/2020;Gebyr;-4,50;1,00\n" + today + ";R77123 and a gift;100,00\n");
        assertThat(treasurer.click("#Import").notice()).isEqualTo("1 line was imported. 1 was there already.");

        String line = "/bank/lines/"
                + app.jdbc()
                        .sql("SELECT id FROM bank_line WHERE details LIKE 'R77123%'")
                        .query(UUID.class)
                        .single();
        assertThat(treasurer.open(line).click("#Candidates button").notice()).contains("40.00 of the line is open");
        assertThat(treasurer.open(line).choose("accountId", krone).submit().notice())
                .isEqualTo("The line is reconciled.");
        assertThat(api.balance(krone)).isEqualTo("100.00");
    }

    @Test
    void aStatementForAPeriodPrintsAndItsCsvKeepsNotesAsText() {
        mina.api()
                .post("/transfers", "fromId", own, "toId", fund, "amount", Api.money("5", unit), "note", "=1+1")
                .expect(201);

        assertThat(member.open("/accounts/" + own).follow("Print or export").text("#Period"))
                .contains("0.00", "995.00");
        assertThat(mina.api().get("/accounts/" + own + "/statement.csv").body().lines())
                .hasSize(3)
                .last()
                .asString()
                .contains("\"'=1+1\",\"-5.00\",\"0.00\",\"995.00\"");
        assertThat(treasurer.open("/reports").text("main")).contains("995.00\u00a0" + unit);
        assertThat(treasurer.follow("Check the books").text("#Findings"))
                .isEqualTo("The books and the task limit hold.");
    }

    private void upload(String csv) {
        treasurer
                .open("/bank/upload")
                .choose("currency", "DKK")
                .pickFile("bank.csv", csv.getBytes(UTF_8))
                .submit();
    }
}
