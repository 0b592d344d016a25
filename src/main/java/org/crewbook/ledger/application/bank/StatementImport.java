package org.crewbook.ledger.application.bank;

import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Adds the lines of a bank statement that are not there yet, and remembers how its columns were read. It posts nothing. */
@Service
public class StatementImport {

    private final JdbcClient jdbc;
    private final BankLineQueries bankLines;
    private final KnownLines known;
    private final KnownLayouts layouts;

    StatementImport(JdbcClient jdbc, BankLineQueries bankLines, KnownLines known, KnownLayouts layouts) {
        this.jdbc = jdbc;
        this.bankLines = bankLines;
        this.known = known;
        this.layouts = layouts;
    }

    /** Returns how many lines were new. */
    @Transactional
    public int add(Actor actor, StatementReader.Reading reading) {
        bankLines.takeTurn(actor);
        List<String> fingerprints = BankLine.fingerprints(reading.bank(), reading.lines());
        List<Boolean> fresh = known.freshAmong(reading.bank(), reading.lines());
        List<Integer> added = IntStream.range(0, fresh.size())
                .filter(fresh::get)
                .boxed()
                .sorted(Comparator.comparing(index -> reading.lines().get(index).date()))
                .toList();
        UUID importId = UUID.randomUUID();
        for (int index : added) {
            BankLine line = reading.lines().get(index);
            jdbc.sql(
                            "INSERT INTO bank_line (id, import_id, fingerprint, bank, booked_on, amount, currency, decimals, details, ignored) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, FALSE)")
                    .params(
                            UUID.randomUUID(),
                            importId,
                            fingerprints.get(index),
                            reading.bank(),
                            line.date(),
                            line.amount().amount(),
                            line.amount().unit().code(),
                            line.amount().unit().decimals(),
                            line.details())
                    .update();
        }
        reading.shape().ifPresent(shape -> layouts.remember(reading.bank(), shape.headers(), shape.layout()));
        return added.size();
    }

    /** Removes the lines that came with this one, except those that are paired with anything. Returns how many. */
    @Transactional
    public int undo(Actor actor, UUID lineId) {
        bankLines.takeTurn(actor);
        return jdbc.sql("""
                DELETE FROM bank_line WHERE import_id = ? AND id NOT IN (SELECT line_id FROM bank_match)""")
                .param(jdbc.sql("SELECT import_id FROM bank_line WHERE id = ?")
                        .param(lineId)
                        .query(UUID.class)
                        .optional()
                        .orElseThrow(Refusal::notFound))
                .update();
    }
}
