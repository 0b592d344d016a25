package org.crewbook.ledger.infrastructure.bank;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.crewbook.ledger.application.bank.Findings;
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

/**
 * One statement that has been opened, in whichever format its bytes show.
 *
 */
record StatementFile(String format, Optional<StatementParser.Table> table, Reader reader, List<Violation> notes)
        implements StatementParser.Statement {

    static final int MOST_LINES = 20_000;

    private static final int START = 4096;
    private static final Pattern CAMT_MESSAGE = Pattern.compile("BkToCstmr\\w+");

    interface Reader {
        List<BankLine> read(StatementLayout layout, Unit unit, Findings findings);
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

    @Override
    public List<BankLine> lines(StatementLayout layout, Unit unit, Findings findings) {
        notes.forEach(findings::warn);
        return withinLimits(reader.read(layout, unit, findings).stream()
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
        String format;
        if (OfxStatement.startsLike(start)) {
            format = "OFX";
            reader = (layout, unit, findings) -> OfxStatement.lines(file.text(), unit, findings);
        } else if (file.isXml()) {
            format = CAMT_MESSAGE
                    .matcher(start)
                    .results()
                    .map(MatchResult::group)
                    .findFirst()
                    .orElse("XML");
            reader = (layout, unit, findings) -> CamtStatement.lines(Xml.of(file), unit, findings);
        } else if (Mt940Statement.startsLike(start)) {
            format = "MT940";
            reader = (layout, unit, findings) -> Mt940Statement.lines(file.text(), unit, findings);
        } else {
            return Optional.empty();
        }
        return Optional.of(new StatementFile(format, Optional.empty(), reader, file.warnings()));
    }

    private static StatementFile ofTable(CsvStatement table, List<Violation> notes) {
        return new StatementFile(table.headers().toString(), Optional.of(table), table::lines, notes);
    }
}
