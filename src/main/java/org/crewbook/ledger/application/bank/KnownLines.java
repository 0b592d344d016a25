package org.crewbook.ledger.application.bank;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.ledger.domain.bank.EarlyLines;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Folding;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Tells, by their fingerprints, which lines have been imported before. */
@Component
class KnownLines {
    private static final int IDS_PER_QUERY = 500;

    private final JdbcClient jdbc;

    KnownLines(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    List<Boolean> freshAmong(String bank, List<BankLine> lines) {
        List<String> fingerprints = BankLine.fingerprints(bank, lines);
        Set<String> own = Set.copyOf(fingerprints);
        List<BankLine> early = jdbc
                .sql(
                        "SELECT * FROM bank_line WHERE early AND booked_on BETWEEN ? AND ? ORDER BY LENGTH(details) DESC, id")
                .params(firstAndLastDay(lines))
                .query((row, number) -> own.contains(row.getString("fingerprint"))
                                || !Folding.of(row.getString("bank")).equals(Folding.of(bank))
                        ? Optional.<BankLine>empty()
                        : Optional.of(new BankLine(
                                row.getObject("booked_on", LocalDate.class),
                                Columns.money(row, "amount"),
                                row.getString("details"))))
                .list()
                .stream()
                .flatMap(Optional::stream)
                .toList();
        return EarlyLines.strikeOut(early, lines, freshAmong(fingerprints));
    }

    private static List<LocalDate> firstAndLastDay(List<BankLine> lines) {
        List<LocalDate> days = lines.stream().map(BankLine::date).toList();
        return List.of(Collections.min(days), Collections.max(days));
    }

    private List<Boolean> freshAmong(List<String> fingerprints) {
        Set<String> known = new HashSet<>();
        for (int start = 0; start < fingerprints.size(); start += IDS_PER_QUERY) {
            known.addAll(jdbc.sql("SELECT fingerprint FROM bank_line WHERE fingerprint IN (:some)")
                    .param("some", fingerprints.subList(start, Math.min(start + IDS_PER_QUERY, fingerprints.size())))
                    .query((row, number) -> row.getString(1))
                    .list());
        }
        return fingerprints.stream()
                .map(fingerprint -> !known.contains(fingerprint))
                .toList();
    }

    /** How many of the new lines have the day and amount of a line that is here and that the file does not otherwise account for. */
    long countLikelyRepeats(List<BankLine> lines, List<Boolean> fresh) {
        Map<String, Integer> here = new HashMap<>();
        jdbc.sql("SELECT booked_on, amount, currency, decimals FROM bank_line WHERE booked_on BETWEEN ? AND ?")
                .params(firstAndLastDay(lines))
                .query((row, number) ->
                        row.getObject("booked_on", LocalDate.class) + " " + Columns.money(row, "amount"))
                .list()
                .forEach(line -> here.merge(line, 1, Integer::sum));
        long repeats = 0;
        for (boolean isNew : List.of(false, true)) {
            for (int index = 0; index < lines.size(); index++) {
                BankLine line = lines.get(index);
                if (fresh.get(index) == isNew
                        && here.merge(line.date() + " " + line.amount(), -1, Integer::sum) >= 0
                        && isNew) {
                    repeats++;
                }
            }
        }
        return repeats;
    }

    /** The most of these lines that any one other bank account has. */
    long countElsewhere(String bank, List<BankLine> lines) {
        return jdbc.sql("SELECT DISTINCT bank FROM bank_line").query((row, number) -> row.getString(1)).list().stream()
                .filter(other -> !Folding.of(other).equals(Folding.of(bank)))
                .mapToLong(other -> Collections.frequency(freshAmong(BankLine.fingerprints(other, lines)), false))
                .max()
                .orElse(0);
    }
}
