package org.crewbook.ledger.application.bank;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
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
            String bank, List<BankLine> lines, List<Boolean> fresh, List<Violation> warnings, Optional<Shape> shape) {

        public long freshCount() {
            return fresh.stream().filter(Boolean::booleanValue).count();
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

    /** Nothing, for camt.053. What is asked for goes before what was used last time, and that before the headers. */
    public Optional<Shape> shapeOf(byte[] file, @Nullable String bankName, StatementLayout asked) {
        return parser.open(file, asked.encoding())
                .table()
                .map(csv -> shapeOf(csv, requireNonNullElse(bankName, "").strip(), asked));
    }

    /** Comes before the transaction. */
    public Reading read(Actor actor, byte[] content, @Nullable String bankName, Unit unit, StatementLayout asked) {
        actor.require(Role.TREASURER);
        String bank = BANK.accept(bankName);
        StatementParser.Statement guessed = parser.open(content, asked.encoding());
        Optional<Shape> shape = guessed.table().map(csv -> shapeOf(csv, bank, asked));
        StatementLayout layout = shape.map(Shape::layout).orElse(asked);
        StatementParser.Statement file = Fields.given(layout.encoding()).equals(Fields.given(asked.encoding()))
                ? guessed
                : parser.open(content, layout.encoding());
        List<Violation> warnings = new ArrayList<>();
        List<BankLine> lines = file.lines(layout, unit, warnings);
        warnings.addAll(knownElsewhere(bank, lines));
        return new Reading(bank, lines, known.freshAmong(BankLine.fingerprints(bank, lines)), warnings, shape);
    }

    /** Two accounts can have the same line, such as a fee, so this is only a warning. */
    private List<Violation> knownElsewhere(String bank, List<BankLine> lines) {
        long count = known.countElsewhere(bank, lines);
        return count == 0
                ? List.of()
                : List.of(Violation.of("BANK.KNOWN_ELSEWHERE").with("count", count));
    }

    private Shape shapeOf(StatementParser.Table csv, String bank, StatementLayout asked) {
        return new Shape(
                csv.headers(),
                csv.sample(),
                asked.over(layouts.find(bank, csv.headers()).orElseGet(csv::likelyLayout)));
    }
}
