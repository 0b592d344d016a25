package org.crewbook.ledger.application.bank;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.ledger.domain.bank.BankAccount;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.ledger.domain.bank.LineMarks;
import org.crewbook.ledger.domain.bank.Repeats;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.files.FileRefusals;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds each line of a file its bank account, and holds it against the lines that are here. */
@Component
class KnownLines {

    private static final int MOST_ACCOUNTS = 50;

    private final JdbcClient jdbc;
    private final BankAccountService accounts;

    KnownLines(JdbcClient jdbc, BankAccountService accounts) {
        this.jdbc = jdbc;
        this.accounts = accounts;
    }

    /** In the order of the file. */
    List<StatementLine> judge(String bankName, String format, List<BankLine> lines) {
        String currency = lines.get(0).amount().unit().code();
        List<BankAccount> known = new ArrayList<>(accounts.in(currency));
        Optional<UUID> named = known.stream()
                .filter(account -> account.isNamed(bankName))
                .map(BankAccount::id)
                .findFirst();
        Map<String, List<Integer>> byNumber = IntStream.range(0, lines.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> lines.get(index).marks().account(), LinkedHashMap::new, Collectors.toList()));
        if (byNumber.size() > MOST_ACCOUNTS) {
            throw FileRefusals.past("BANK.TOO_MANY_ACCOUNTS", MOST_ACCOUNTS);
        }
        StatementLine[] judged = new StatementLine[lines.size()];
        byNumber.forEach((number, places) -> {
            BankAccount account = BankAccount.recognise(known, bankName, number, currency);
            known.removeIf(other -> other.id().equals(account.id()));
            Set<UUID> couldBeIt =
                    known.stream().filter(account::couldBe).map(BankAccount::id).collect(Collectors.toSet());
            known.add(account);
            List<BankLine> own = places.stream().map(lines::get).toList();
            List<Repeats.Verdict> verdicts = Repeats.among(own, earlier(own, format, account.id(), named, couldBeIt));
            IntStream.range(0, own.size())
                    .forEach(index -> judged[places.get(index)] =
                            new StatementLine(own.get(index), account, verdicts.get(index)));
        });
        return List.of(judged);
    }

    /** An earlier release put all the accounts of a file under the name that was typed. */
    private List<Repeats.Earlier> earlier(
            List<BankLine> lines, String format, UUID account, Optional<UUID> named, Set<UUID> couldBeIt) {
        List<LocalDate> days = lines.stream().map(BankLine::date).toList();
        List<Repeats.Earlier> found = new ArrayList<>();
        jdbc.sql("SELECT * FROM bank_line WHERE booked_on BETWEEN ? AND ? AND currency = ? ORDER BY position")
                .params(
                        Collections.min(days).minusDays(Repeats.DAYS_APART),
                        Collections.max(days).plusDays(Repeats.DAYS_APART),
                        lines.get(0).amount().unit().code())
                .query(row -> {
                    UUID of = Columns.uuid(row, "bank_account_id");
                    if (row.getBoolean("early") && (of.equals(account) || named.equals(Optional.of(of)))) {
                        found.add(new Repeats.Earlier(lineOf(row), Repeats.Origin.EARLY));
                    } else if (of.equals(account)) {
                        found.add(new Repeats.Earlier(
                                lineOf(row),
                                row.getString("format").equals(format)
                                        ? Repeats.Origin.SAME_FORMAT
                                        : Repeats.Origin.OTHER_FORMAT));
                    } else if (couldBeIt.contains(of) || row.getBoolean("early")) {
                        found.add(new Repeats.Earlier(lineOf(row), Repeats.Origin.OTHER_ACCOUNT));
                    }
                });
        return found;
    }

    private static BankLine lineOf(ResultSet row) throws SQLException {
        return new BankLine(
                row.getObject("booked_on", LocalDate.class),
                Columns.money(row, "amount"),
                row.getString("details"),
                new LineMarks(
                        "",
                        row.getString("banks_id"),
                        Columns.optionalMoney(row, "balance"),
                        row.getString("party"),
                        row.getString("return_reason"),
                        Columns.optionalMoney(row, "batch_total")));
    }
}
