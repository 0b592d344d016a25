package org.crewbook.books;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Hledger;

/** A club with open books in dollars, a fund and a member, on an app of its own. */
public final class Club implements AutoCloseable {

    public final App app;
    public final Api api;
    public final App.Login mina;
    public final String fund;
    public final String tab;

    public Club(Database database) {
        app = App.empty(database);
        api = app.admin();
        app.travelTo("2031-04-01T10:00:00Z");
        mina = app.login(Role.MEMBER, "Mina");
        fund = api.account("Fund", null, "0");
        tab = api.account("Tab", mina.id(), "0");
    }

    public Club open() {
        api.put("/books", "firstDay", "2030-01-01").expect(200);
        return this;
    }

    public String account(String code) {
        return api.all("/books/accounts?limit=500").stream()
                .filter(account -> account.get("code").asString().equals(code))
                .findFirst()
                .orElseThrow()
                .get("id")
                .asString();
    }

    /** Each account's code and its balance, positive for a debit, over all time. */
    public List<String> balances() {
        return api.get("/books/reports/trial-balance?from=2000-01-01&to=2099-01-01")
                .expect(200)
                .json()
                .get("lines")
                .valueStream()
                .filter(line -> new BigDecimal(line.at("/closing/value").asString()).signum() != 0)
                .map(line -> line.get("code").asString() + " "
                        + line.at("/closing/value").asString())
                .toList();
    }

    /** hledger's strict check passes, and its income statement and balance sheet have our totals. */
    public void assertHledgerAgrees(String from, String to) throws Exception {
        String journal = api.get("/exports/books.journal").expect(200).body();
        String end = LocalDate.parse(to).plusDays(1).toString();
        Answer income = api.get("/books/reports/income-statement?from=" + from + "&to=" + to);
        Answer sheet = api.get("/books/reports/balance-sheet?on=" + to);
        assertThat(Hledger.run(journal, "check", "-s")).isEqualTo(new Hledger.Result(0, ""));
        assertThat(totalsOf(Hledger.run(journal, "is", "-O", "csv", "-b", from, "-e", end)))
                .isEqualTo(valuesOf(income, "income", "expenses", "result"));
        assertThat(totalsOf(Hledger.run(journal, "bs", "-O", "csv", "-e", end)))
                .isEqualTo(valuesOf(sheet, "assets", "liabilities", "equity"));
    }

    @Override
    public void close() {
        try (app) {
            app.assertBooksBalance();
        }
    }

    private static List<BigDecimal> totalsOf(Hledger.Result report) {
        return report.output()
                .lines()
                .filter(line -> line.matches("(?i)\"(total|net):?\".*"))
                .map(line ->
                        new BigDecimal(line.replaceAll("[^\\d.-]", "").replaceFirst("^$", "0")).stripTrailingZeros())
                .toList();
    }

    private static List<BigDecimal> valuesOf(Answer report, String... fields) {
        return Arrays.stream(fields)
                .map(field -> new BigDecimal(report.text("/" + field + "/value")).stripTrailingZeros())
                .toList();
    }
}
