package org.crewbook.ledger.application.bank;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.crewbook.ledger.domain.bank.BankAccount;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.ledger.domain.bank.Repeats;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Unit;
import org.crewbook.sheets.ForeignFormat;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads the file of a bank statement, and tells which of its lines are new. It changes nothing. */
@Service
public class StatementReader {

    public static final int MEGABYTES = 5;
    public static final TextRule BANK = TextRule.line("bank", 0, 80);

    /**
     * What a CSV file looks like, and how it would be read.
     *
     * @param sample its first movement, to tell columns by
     */
    public record Shape(List<String> headers, List<String> sample, StatementLayout layout) {}

    /** A statement that has been read, and which of its lines are new. */
    public record Reading(
            String bank, String format, List<StatementLine> rows, Findings findings, Optional<Shape> shape) {

        public List<BankLine> lines() {
            return rows.stream().map(StatementLine::line).toList();
        }

        public List<BankAccount> accounts() {
            return rows.stream().map(StatementLine::account).distinct().toList();
        }

        public long count(Repeats.Verdict verdict) {
            return rows.stream().filter(row -> row.verdict() == verdict).count();
        }
    }

    private final StatementParser parser;
    private final KnownLines known;
    private final KnownLayouts layouts;

    StatementReader(StatementParser parser, KnownLines known, KnownLayouts layouts) {
        this.parser = parser;
        this.known = known;
        this.layouts = layouts;
    }

    /** Nothing, for a format without columns. What is asked for goes before what was used last time, and that before the headers. */
    public Optional<Shape> shapeOf(byte[] file, @Nullable String bankName, StatementLayout asked) {
        return ForeignFormat.naming(
                file,
                () -> parser.open(file, asked.encoding())
                        .table()
                        .map(csv ->
                                shapeOf(csv, requireNonNullElse(bankName, "").strip(), asked)));
    }

    /** Comes before the transaction. */
    public Reading read(Actor actor, byte[] content, @Nullable String bankName, Unit unit, StatementLayout asked) {
        actor.require(Role.TREASURER);
        String bank = BANK.accept(bankName);
        return ForeignFormat.naming(content, () -> read(content, bank, unit, asked));
    }

    private Reading read(byte[] content, String bank, Unit unit, StatementLayout asked) {
        StatementParser.Statement guessed = parser.open(content, asked.encoding());
        Optional<Shape> shape = guessed.table().map(csv -> shapeOf(csv, bank, asked));
        StatementLayout layout = shape.map(Shape::layout).orElse(asked);
        StatementParser.Statement file = Fields.given(layout.encoding()).equals(Fields.given(asked.encoding()))
                ? guessed
                : parser.open(content, layout.encoding());
        Findings findings = new Findings();
        List<BankLine> lines = file.lines(layout, unit, findings);
        String format = Secrets.hash(file.format());
        return new Reading(bank, format, known.judge(bank, format, lines), findings, shape);
    }

    private Shape shapeOf(StatementParser.Table csv, String bank, StatementLayout asked) {
        return new Shape(
                csv.headers(), csv.sample(), asked.over(layouts.findOr(bank, csv.headers(), csv.likelyLayout())));
    }
}
