package org.crewbook.books.web.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.crewbook.books.application.report.Reports;
import org.crewbook.books.domain.AccountType;
import org.crewbook.books.domain.Chart;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Money;

/** The rows of the reports that are short. */
record ReportSheets(Wording wording) {

    List<Object[]> rowsOf(Record report) {
        List<Object[]> rows = new ArrayList<>();
        if (report instanceof Reports.IncomeStatement statement) {
            rows.add(headers("field.type", "field.amount", "books.budget", "books.previous"));
            statement
                    .lines()
                    .forEach(line -> rows.add(row(
                            line.code(),
                            line.name(),
                            nameOf(line.type()),
                            line.amount(),
                            line.budget(),
                            line.previous())));
            rows.add(row(
                    "",
                    wording.text("books.result"),
                    "",
                    statement.result(),
                    statement.budget().result(),
                    statement.previous().result()));
        } else if (report instanceof Reports.BalanceSheet sheet) {
            rows.add(headers("field.type", "field.amount"));
            sheet.lines().forEach(line -> rows.add(row(line.code(), line.name(), nameOf(line.type()), line.amount())));
            rows.add(row("", wording.text("books.earlierResults"), nameOf(AccountType.EQUITY), sheet.earlierResults()));
            rows.add(row("", wording.text("books.resultSoFar"), nameOf(AccountType.EQUITY), sheet.result()));
        } else if (report instanceof Reports.TrialBalance trial) {
            rows.add(headers("statement.opening", "books.debit", "books.credit", "statement.closing"));
            trial.lines()
                    .forEach(line -> rows.add(row(
                            line.code(), line.name(), line.opening(), line.debit(), line.credit(), line.closing())));
            if (!trial.earlierResults().isZero()) {
                Money none = Money.zero(trial.earlierResults().unit());
                rows.add(row(
                        "",
                        wording.text("books.earlierResults"),
                        trial.earlierResults(),
                        none,
                        none,
                        trial.earlierResults()));
            }
        } else if (report instanceof Chart chart) {
            rows.add(headers("field.type"));
            chart.accounts().forEach(account -> rows.add(row(account.code(), account.name(), nameOf(account.type()))));
        }
        return rows;
    }

    private Object[] headers(String... keys) {
        return Stream.concat(Stream.of("field.code", "field.name"), Arrays.stream(keys))
                .map(wording::text)
                .toArray();
    }

    private String nameOf(AccountType type) {
        return wording.text("books.type." + type);
    }

    private static Object[] row(Object... cells) {
        return cells;
    }
}
