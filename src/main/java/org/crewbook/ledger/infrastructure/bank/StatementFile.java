package org.crewbook.ledger.infrastructure.bank;

import java.util.List;
import java.util.Optional;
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

/** A bank statement that has been opened: a sheet, or else camt.053. */
record StatementFile(Optional<CsvStatement> csv, Optional<TextFile> xml, List<Violation> notes)
        implements StatementParser.Statement {
    private static final int MOST_LINES = 20_000;

    static StatementFile of(byte[] file, @Nullable String encoding) {
        Optional<TextFile> xml = Optional.of(file)
                .filter(bytes -> !Sheet.isWorkbook(bytes))
                .map(bytes -> TextFile.of(bytes, encoding, cells -> 0))
                .filter(TextFile::isXml);
        if (xml.isPresent()) {
            return new StatementFile(Optional.empty(), xml, xml.get().warnings());
        }
        Sheet sheet = Sheet.of(file, encoding, MOST_LINES, BankHeaders::countIn);
        return new StatementFile(Optional.of(CsvStatement.of(sheet)), xml, sheet.warnings());
    }

    @Override
    public Optional<StatementParser.Table> table() {
        return csv.map(StatementParser.Table.class::cast);
    }

    @Override
    public List<BankLine> lines(StatementLayout layout, Unit unit, List<Violation> warnings) {
        warnings.addAll(notes);
        List<BankLine> lines = csv.map(sheet -> sheet.lines(layout, unit, warnings))
                .orElseGet(() -> CamtStatement.lines(Xml.of(xml.orElseThrow()), unit, warnings));
        if (lines.isEmpty()) {
            throw FileRefusals.of("BANK.NO_LINES");
        }
        if (lines.size() > MOST_LINES) {
            throw FileRefusals.tooManyRows(MOST_LINES);
        }
        return lines;
    }
}
