package org.crewbook.ledger.application.bank;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crewbook.ledger.domain.bank.BankLine;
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

    List<Boolean> freshAmong(List<String> fingerprints) {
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

    /** The most of these lines that any one other bank account has. */
    long countElsewhere(String bank, List<BankLine> lines) {
        return jdbc.sql("SELECT DISTINCT bank FROM bank_line").query((row, number) -> row.getString(1)).list().stream()
                .filter(other -> !Folding.of(other).equals(Folding.of(bank)))
                .mapToLong(other -> Collections.frequency(freshAmong(BankLine.fingerprints(other, lines)), false))
                .max()
                .orElse(0);
    }
}
