package org.crewbook.books.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.crewbook.books.Club;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.transaction.support.TransactionTemplate;

@ParameterizedClass
@EnumSource(Database.class)
class BooksApiTest {

    private final Club club;
    private final Api api;

    BooksApiTest(Database database) {
        club = new Club(database);
        api = club.api;
    }

    @AfterEach
    void theBooksAgreeWithTheLedger() {
        club.close();
    }

    @Test
    void openingTakesInWhatTheLedgerHoldsAndChangesNoBalance() {
        deposit(club.tab, "40", "2029-06-01").expect(201);
        deposit(club.fund, "100", "2030-02-01").expect(201);
        api.transfer(club.tab, club.fund, "15").expect(201);
        String task = api.post(
                        "/tasks",
                        "title",
                        "Paint",
                        "assigneeId",
                        club.mina.id(),
                        "reward",
                        Map.of("amount", usd("7"), "fromAccountId", club.fund))
                .id();
        api.post("/tasks/" + task + "/complete").expect(200);
        api.post("/tasks/" + task + "/reward/approve").expect(200);

        club.open().open();

        assertThat(club.balances()).containsExactly("1000 140.00", "2000 -32.00", "4900 -115.00", "5500 7.00");
        assertThat(List.of(api.balance(club.tab), api.balance(club.fund))).containsExactly("32.00", "108.00");
        api.put("/books", "firstDay", "2031-01-01").expect(422, "BOOKS.ALREADY_OPEN");
    }

    @Test
    void aJournalEntryMustBalanceAndLeaveMembersMoneyAlone() {
        club.open();

        entry("5000", "1000", "5", "6").expect(422, "BOOKS.UNBALANCED", "lines");
        entry("5000", "2000", "5", "5").expect(422, "BOOKS.CONTROL_ACCOUNT");
        String booked =
                "/books/entries/" + entry("5000", "1000", "5", "5").expect(201).id();

        assertThat(api.post(booked + "/reverse").expect(201).text("/number")).isEqualTo("2");
        api.post(booked + "/reverse").expect(422, "BOOKS.ALREADY_REVERSED");
        assertThat(club.balances()).isEmpty();
    }

    @Test
    void aClosedYearRefusesATreasurerAndMovesAMembersPayment() {
        club.open();
        api.post("/books/years/2030/close").expect(200);

        deposit(club.fund, "9", "2030-12-30").expect(422, "BOOKS.YEAR_CLOSED", "date");
        deposit(club.tab, "9", "2030-12-30").expect(201);

        assertThat(api.balance(club.fund)).isEqualTo("0.00");
        assertThat(Stream.of("/items/0/date", "/items/0/meantFor").map(api.get("/books/entries")::text))
                .containsExactly("2031-01-01", "2030-12-30");
        assertThat(api.get("/accounts/" + club.tab + "/statement?start=2030-12-01&end=2030-12-31")
                        .text("/closing/value"))
                .isEqualTo("9.00");
        api.post("/books/years/2030/reopen").expect(200);
        assertThat(club.app.count("audit_entry WHERE kind = 'YEAR_REOPENED'")).isOne();
    }

    @Test
    void theTrialBalanceBeginsIncomeAfreshEachYear() {
        club.open();
        for (String date : List.of("2030-12-01", "2030-12-02", "2031-01-05")) {
            api.post("/books/money-in", "date", date, "amount", usd("10"), "categoryId", club.account("4100"))
                    .expect(201);
        }

        Answer trial = api.get("/books/reports/trial-balance?from=2031-02-01&to=2031-02-28");

        assertThat(trial.json()
                        .get("lines")
                        .valueStream()
                        .map(line -> line.at("/closing/value").asString()))
                .containsExactly("30.00", "-10.00");
        assertThat(trial.text("/earlierResults/value")).isEqualTo("-20.00");
    }

    @Test
    void aCorrectionNeedsNoFundsAndWhatWasReallyPaidMayOverdraw() {
        club.open();
        String gift = api.post(
                        "/books/money-in",
                        "date",
                        "2031-03-01",
                        "amount",
                        usd("100"),
                        "categoryId",
                        club.account("4100"))
                .expect(201)
                .id();
        api.post(
                        "/books/money-out",
                        "date",
                        "2031-03-02",
                        "amount",
                        usd("90"),
                        "categoryId",
                        club.account("5000"),
                        "parts",
                        List.of(Map.of("categoryId", club.account("5100"), "amount", usd("30"))))
                .expect(201);

        api.post(
                        "/books/money-in",
                        "date",
                        "2031-03-01",
                        "amount",
                        usd("95"),
                        "categoryId",
                        club.account("4200"),
                        "corrects",
                        gift)
                .expect(201);
        api.post("/books/money-out", "date", "2031-03-03", "amount", usd("20")).expect(201);

        assertThat(club.balances())
                .containsExactly("1000 -15.00", "4200 -95.00", "5000 60.00", "5100 30.00", "5900 20.00");
        assertThat(api.balance(club.fund)).isEqualTo("-15.00");
        api.post("/accounts/" + club.fund + "/withdrawals", "amount", usd("1"))
                .expect(422, "TRANSFER.INSUFFICIENT_FUNDS");
    }

    @Test
    void aClaimIsApprovedByAnotherAndPaidOnce() {
        club.open();
        deposit(club.fund, "50", "2031-01-01").expect(201);
        api.post("/claims/" + claim(api).id() + "/approve").expect(422, "CLAIM.OWN_CLAIM");
        String claim = "/claims/" + claim(club.mina.api()).id();
        api.post(claim + "/pay", "via", "CASH").expect(422, "CLAIM.WRONG_STATUS");
        String receipt = club.mina
                .api()
                .upload(claim + "/receipts", "till.pdf", "%PDF-1.4")
                .expect(201)
                .id();
        api.post(claim + "/approve").expect(200);

        assertThat(Race.statuses(Race.of(4, click -> api.post(claim + "/pay", "via", "BALANCE"))))
                .isEqualTo(Map.of(200, 1L, 422, 3L));

        String entry = "/books/entries/" + api.get(claim).text("/entryId");
        assertThat(api.get(entry + "/receipts").each("/id")).containsExactly(receipt);
        assertThat(club.balances()).contains("2000 -12.00", "5200 12.00");
        api.post(entry + "/reverse").expect(201);
        assertThat(api.get(claim).text("/status")).isEqualTo("APPROVED");
    }

    @Test
    void anAuditorReadsEverythingAndChangesNothing() throws IOException {
        club.open();
        Api auditor = club.mina.api();
        String receipt = "/books/receipts/"
                + api.upload(
                                "/books/entries/"
                                        + entry("5000", "1000", "5", "5").id() + "/receipts",
                                "rent.pdf",
                                "%PDF-1.4")
                        .expect(201)
                        .id();
        auditor.get(receipt).expect(404);

        api.put("/books/auditors/" + club.mina.id()).expect(200);

        auditor.get(receipt).expect(200);
        auditor.post("/books/years/2030/close").expect(403);
        List<String> names = new ArrayList<>();
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(auditor.download("/exports/books.zip")))) {
            for (ZipEntry file = zip.getNextEntry(); file != null; file = zip.getNextEntry()) {
                names.add(file.getName());
            }
        }
        assertThat(names).containsExactly("journal.csv", "books.journal", "receipts/1-1 rent.pdf");
        assertThat(auditor.get("/exports/books/income-statement.csv").body())
                .contains("\"Rent\",\"Spending\",\"5.00\"");
    }

    @Test
    void aChartIsImportedWholeOrNotAtAll() {
        club.open();

        api.sendBytes("POST", "/books/imports/chart", "Code;Name;Type\n6100;Boats;Spending\n6200;Oars;Whatever")
                .expect(422, "BOOKS.NOT_A_TYPE");
        assertThat(api.sendBytes(
                                "POST",
                                "/books/imports/chart",
                                "Code;Name;Type\n6100;Boats;Spending\n5000;Boathouse;expense")
                        .json()
                        .toString())
                .isEqualTo("{\"added\":1,\"renamed\":1}");
        api.delete("/books/accounts/" + club.account("4000")).expect(422, "BOOKS.ACCOUNT_IN_USE");
    }

    @Test
    void theCheckFindsAnEntryThatWasTamperedWith() {
        club.open();
        deposit(club.tab, "9", "2031-01-01").expect(201);
        Consumer<String> change = sql -> club.app
                .bean(TransactionTemplate.class)
                .executeWithoutResult(status -> club.app.jdbc().sql(sql).update());

        change.accept("UPDATE journal_line SET amount = amount - 1 WHERE amount < 0");
        change.accept("UPDATE journal_entry SET posting_id = NULL, number = 2");

        assertThat(api.get("/check").json().get("faults")).hasSize(5);
        change.accept("UPDATE journal_line SET amount = amount + 1 WHERE amount < 0");
        change.accept("UPDATE journal_entry SET posting_id = about_posting_id, number = 1");
    }

    private Answer deposit(String account, String amount, String date) {
        return api.post("/accounts/" + account + "/deposits", "amount", usd(amount), "date", date);
    }

    private Answer claim(Api claimant) {
        return claimant.post(
                        "/claims",
                        "text",
                        "Paint",
                        "amount",
                        usd("12"),
                        "date",
                        "2031-03-30",
                        "categoryId",
                        club.account("5200"))
                .expect(201);
    }

    private Answer entry(String debited, String credited, String debit, String credit) {
        return api.post(
                "/books/entries",
                "date",
                "2031-02-01",
                "text",
                "By hand",
                "lines",
                List.of(
                        Map.of("accountId", club.account(debited), "debit", usd(debit)),
                        Map.of("accountId", club.account(credited), "credit", usd(credit))));
    }

    private static Map<String, Object> usd(String amount) {
        return Api.usd(amount);
    }

    @Test
    void aMoveBetweenTwoBanksIsBookedOnceFromBothTheirStatements() {
        api.put(
                        "/books",
                        "firstDay",
                        "2030-01-01",
                        "places",
                        Stream.of("Current", "Savings")
                                .map(name -> Map.of("name", name, "balance", usd("0")))
                                .toList())
                .expect(200);
        api.sendBytes(
                        "POST",
                        "/bank-statements?currency=USD&bank=Current",
                        "Date,Memo,Amount\n2031-03-01,Saved,-500.00")
                .expect(201);
        api.sendBytes("POST", "/bank-statements?currency=USD&bank=Savings", "Date,Memo,Amount\n2031-03-02,Saved,500.00")
                .expect(201);
        List<String> lines = api.get("/bank-lines").each("/id");

        api.post("/bank-lines/" + lines.get(0) + "/record", "categoryId", club.account("1001"))
                .expect(200);
        api.post("/bank-lines/" + lines.get(1) + "/record", "categoryId", club.account("1000"))
                .expect(200);

        assertThat(club.balances()).containsExactly("1000 -500.00", "1001 500.00");
    }
}
