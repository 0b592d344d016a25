package org.crewbook.ledger.infrastructure.bank;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.ledger.application.bank.StatementLayout;
import org.crewbook.ledger.application.bank.StatementParser;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.TextFile;
import org.crewbook.sheets.Xml;
import org.jspecify.annotations.Nullable;

/** One statement that has been opened, in whichever format its bytes show. */
record StatementFile(Optional<StatementParser.Table> table, Reader reader, List<Violation> notes)
        implements StatementParser.Statement {

    static final int MOST_LINES = 20_000;

    private static final int START = 4096;

    interface Reader {
        List<BankLine> read(StatementLayout layout, Unit unit, List<Violation> warnings);
    }

    static StatementFile of(byte[] file, @Nullable String encoding) {
        return (Sheet.isWorkbook(file)
                        ? Optional.<StatementFile>empty()
                        : inBankFormat(TextFile.of(file, encoding, cells -> 0)))
                .orElseGet(() -> {
                    Sheet sheet = Sheet.of(file, encoding, MOST_LINES, BankHeaders::countIn);
                    return ofTable(CsvStatement.of(sheet), sheet.warnings());
                });
    }

    static List<BankLine> withinLimits(List<BankLine> lines) {
        if (lines.isEmpty()) {
            throw FileRefusals.of("BANK.NO_LINES");
        }
        if (lines.size() > MOST_LINES) {
            throw FileRefusals.tooManyRows(MOST_LINES);
        }
        return lines;
    }

    StatementFile noting(List<Violation> more) {
        return new StatementFile(
                table, reader, Stream.concat(notes.stream(), more.stream()).toList());
    }

    @Override
    public List<BankLine> lines(StatementLayout layout, Unit unit, List<Violation> warnings) {
        warnings.addAll(notes);
        return withinLimits(reader.read(layout, unit, warnings).stream()
                .filter(line -> !line.amount().isZero())
                .toList());
    }

    private static Optional<StatementFile> inBankFormat(TextFile file) {
        String start = file.start(START);
        if (QifStatement.startsLike(start)) {
            List<Violation> notes = new ArrayList<>(file.warnings());
            return Optional.of(ofTable(QifStatement.tableOf(file.text(), notes), notes));
        }
        Reader reader;
        if (OfxStatement.startsLike(start)) {
            reader = (layout, unit, warnings) -> OfxStatement.lines(file.text(), unit);
        } else if (file.isXml()) {
            reader = (layout, unit, warnings) -> CamtStatement.lines(Xml.of(file), unit, warnings);
        } else if (Mt940Statement.startsLike(start)) {
            reader = (layout, unit, warnings) -> Mt940Statement.lines(file.text(), unit, warnings);
        } else {
            return Optional.empty();
        }
        return Optional.of(new StatementFile(Optional.empty(), reader, file.warnings()));
    }

    private static StatementFile ofTable(CsvStatement table, List<Violation> notes) {
        return new StatementFile(Optional.of(table), table::lines, notes);
    }
}
