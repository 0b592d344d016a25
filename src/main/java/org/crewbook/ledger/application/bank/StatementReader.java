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

    /**
     * A statement that has been read, and which of its lines are new.
     *
     * @param proven whether the file has balances, and the lines agree with all of them
     */
    public record Reading(
            String bank,
            List<BankLine> lines,
            List<Boolean> fresh,
            List<Violation> warnings,
            Optional<Shape> shape,
            boolean proven) {
        public boolean hasSignsInDoubt() {
            return warnings.contains(StatementParser.SIGNS_IN_DOUBT);
        }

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

    /** Nothing, for a format without columns. What is asked for goes before what was used last time, and that before the headers. */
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
        List<Boolean> fresh = known.freshAmong(bank, lines);
        boolean proven = warnings.removeIf(StatementParser.PROVEN::equals)
                && warnings.stream().noneMatch(warning -> warning.code().equals("BANK.BALANCE_DIFFERS"));
        likelyRepeats(bank, lines, fresh).ifPresent(warnings::add);
        return new Reading(bank, lines, fresh, warnings, shape, proven);
    }

    /** Two accounts can have the same line, such as a fee, and two people can pay the same on one day, so this is only a warning. */
    private Optional<Violation> likelyRepeats(String bank, List<BankLine> lines, List<Boolean> fresh) {
        long elsewhere = known.countElsewhere(bank, lines);
        if (elsewhere > 0) {
            return Optional.of(Violation.of("BANK.KNOWN_ELSEWHERE").with("count", elsewhere));
        }
        return Optional.of(known.countLikelyRepeats(lines, fresh))
                .filter(count -> count > 0)
                .map(count -> Violation.of("BANK.LIKELY_REPEATS").with("count", count));
    }

    private Shape shapeOf(StatementParser.Table csv, String bank, StatementLayout asked) {
        return new Shape(
                csv.headers(), csv.sample(), asked.over(layouts.findOr(bank, csv.headers(), csv.likelyLayout())));
    }
}
