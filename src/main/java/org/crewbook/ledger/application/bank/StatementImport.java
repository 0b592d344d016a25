package org.crewbook.ledger.application.bank;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.platform.sheets.Sheet;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Adds the lines of a bank statement that are not there yet, and remembers how its columns were read. It posts nothing. */
@Service
public class StatementImport {

    public static final int MEGABYTES = 5;
    public static final TextRule BANK = TextRule.line("bank", 0, 80);

    private static final int IDS_PER_QUERY = 500;

    /**
     * What a CSV file looks like, and how it would be read.
     *
     * @param sample its first movement, to tell columns by
     */
    public record Shape(List<String> headers, List<String> sample, Layout layout) {}

    /** A statement that has been read, and which of its lines are new. */
    public record Reading(
            String bank, List<BankLine> lines, List<Boolean> fresh, List<Violation> warnings, Optional<Shape> shape) {

        public long freshCount() {
            return fresh.stream().filter(Boolean::booleanValue).count();
        }
    }

    private final JdbcClient jdbc;
    private final BankLines bankLines;

    StatementImport(JdbcClient jdbc, BankLines bankLines) {
        this.jdbc = jdbc;
        this.bankLines = bankLines;
    }

    /** Nothing, for camt.053. What is asked for goes before what was used last time, and that before the headers. */
    public Optional<Shape> shapeOf(byte[] file, @Nullable String bankName, Layout asked) {
        return StatementFile.of(file, asked.encoding())
                .csv()
                .map(csv -> shapeOf(csv, requireNonNullElse(bankName, "").strip(), asked));
    }

    /** Comes before the transaction. */
    public Reading read(Actor actor, byte[] content, @Nullable String bankName, Unit unit, Layout asked) {
        actor.require(Role.TREASURER);
        String bank = BANK.accept(bankName);
        StatementFile guessed = StatementFile.of(content, asked.encoding());
        Optional<Shape> shape = guessed.csv().map(csv -> shapeOf(csv, bank, asked));
        Layout layout = shape.map(Shape::layout).orElse(asked);
        StatementFile file = Fields.given(layout.encoding()).equals(Fields.given(asked.encoding()))
                ? guessed
                : StatementFile.of(content, layout.encoding());
        List<Violation> warnings = new ArrayList<>();
        List<BankLine> lines = file.lines(layout, unit, warnings);
        warnings.addAll(knownElsewhere(bank, lines));
        return new Reading(bank, lines, freshAmong(BankLine.fingerprints(bank, lines)), warnings, shape);
    }

    /** Returns how many lines were new. */
    @Transactional
    public int add(Actor actor, Reading reading) {
        bankLines.takeTurn(actor);
        List<String> fingerprints = BankLine.fingerprints(reading.bank(), reading.lines());
        List<Boolean> fresh = freshAmong(fingerprints);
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
        reading.shape().ifPresent(shape -> {
            jdbc.sql("DELETE FROM bank_layout WHERE headers = ?")
                    .param(keyOf(reading.bank(), shape.headers()))
                    .update();
            jdbc.sql("INSERT INTO bank_layout (headers, layout) VALUES (?, ?)")
                    .params(
                            keyOf(reading.bank(), shape.headers()),
                            shape.layout().stored())
                    .update();
        });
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

    /** Two accounts can have the same line, such as a fee, so this is only a warning. */
    private List<Violation> knownElsewhere(String bank, List<BankLine> lines) {
        long known =
                jdbc.sql("SELECT DISTINCT bank FROM bank_line").query((row, number) -> row.getString(1)).list().stream()
                        .filter(other -> !Folding.of(other).equals(Folding.of(bank)))
                        .mapToLong(
                                other -> Collections.frequency(freshAmong(BankLine.fingerprints(other, lines)), false))
                        .max()
                        .orElse(0);
        return known == 0
                ? List.of()
                : List.of(Violation.of("BANK.KNOWN_ELSEWHERE").with("count", known));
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

    private Shape shapeOf(CsvStatement csv, String bank, Layout asked) {
        Layout known = jdbc.sql("SELECT layout FROM bank_layout WHERE headers = ?")
                .param(keyOf(bank, csv.headers()))
                .query(String.class)
                .optional()
                .map(Layout::parse)
                .orElseGet(csv::likelyLayout);
        return new Shape(
                csv.headers(),
                csv.rows().stream().findFirst().map(Sheet.Row::cells).orElse(List.of()),
                asked.over(known));
    }

    private static String keyOf(String bank, List<String> headers) {
        return Secrets.hash(Folding.of(bank + "\n" + String.join("\n", headers)));
    }
}
