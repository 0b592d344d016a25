package org.crewbook.ledger.infrastructure.bank;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.ledger.application.bank.StatementLayout;
import org.crewbook.ledger.application.bank.StatementParser;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.Archive;
import org.crewbook.sheets.Warnings;
import org.jspecify.annotations.Nullable;

/** The statements in a zip file, read as if they were imported one after another: where two overlap, a line comes once. */
record ZippedStatements(Map<String, byte[]> files, @Nullable String encoding, List<Violation> notes)
        implements StatementParser.Statement {

    private static final int UNPACKED_MEGABYTES = 20;
    private static final int MOST_FILES = 2000;
    private static final Pattern HIDDEN = Pattern.compile("(^|/)(__MACOSX/|\\.)");
    private static final Pattern NO_STATEMENT =
            Pattern.compile("\\.(pdf|zip|html?|jpe?g|png)$", Pattern.CASE_INSENSITIVE);

    /** A single statement is opened as itself, so that its columns can be chosen. */
    static StatementParser.Statement of(Archive archive, @Nullable String encoding) {
        Warnings leftOut = new Warnings();
        Map<String, byte[]> files = archive.unpack(
                name -> {
                    boolean hidden = HIDDEN.matcher(name).find();
                    boolean other = NO_STATEMENT.matcher(name).find();
                    if (other && !hidden) {
                        leftOut.add(Violation.of("BANK.FILE_LEFT_OUT").with("name", name));
                    }
                    return !hidden && !other;
                },
                UNPACKED_MEGABYTES);
        if (files.size() > MOST_FILES) {
            throw FileRefusals.tooManyRows(StatementFile.MOST_LINES);
        }
        return files.size() == 1
                ? StatementFile.of(files.values().iterator().next(), encoding).noting(leftOut.all())
                : new ZippedStatements(files, encoding, leftOut.all());
    }

    @Override
    public Optional<StatementParser.Table> table() {
        return Optional.empty();
    }

    @Override
    public List<BankLine> lines(StatementLayout layout, Unit unit, List<Violation> warnings) {
        warnings.addAll(notes);
        Map<String, BankLine> lines = new LinkedHashMap<>();
        files.forEach((name, content) -> {
            List<BankLine> own = linesIn(name, content, layout, unit, warnings);
            List<String> fingerprints = BankLine.fingerprints("", own);
            IntStream.range(0, own.size()).forEach(index -> lines.putIfAbsent(fingerprints.get(index), own.get(index)));
        });
        return StatementFile.withinLimits(List.copyOf(lines.values()));
    }

    /** A day's statement may have no lines. */
    private List<BankLine> linesIn(
            String name, byte[] content, StatementLayout asked, Unit unit, List<Violation> warnings) {
        try {
            StatementFile file = StatementFile.of(content, encoding);
            return file.lines(
                    file.table().map(table -> asked.over(table.likelyLayout())).orElse(asked), unit, warnings);
        } catch (Refusal refusal) {
            if (refusal.code().equals("BANK.NO_LINES")) {
                warnings.add(Violation.of("BANK.FILE_LEFT_OUT").with("name", name));
                return List.of();
            }
            throw Refusal.of(Stream.concat(
                            refusal.violations().stream(),
                            Stream.of(Violation.of("BANK.IN_FILE").at("file").with("name", name)))
                    .toList());
        }
    }
}
