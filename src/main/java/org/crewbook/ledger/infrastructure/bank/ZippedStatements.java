package org.crewbook.ledger.infrastructure.bank;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.ledger.application.bank.Findings;
import org.crewbook.ledger.application.bank.StatementLayout;
import org.crewbook.ledger.application.bank.StatementParser;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.ledger.domain.bank.Repeats;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.Archive;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * The statements in a zip file, read as if they were imported one after another: where two overlap, a line comes once. They must
 * be of one format, since two formats word the same payment differently.
 */
record ZippedStatements(Map<String, StatementFile> files, List<Violation> notes) implements StatementParser.Statement {

    private static final int UNPACKED_MEGABYTES = 20;
    private static final int MOST_FILES = 2000;
    private static final Pattern HIDDEN = Pattern.compile("(^|/)(__MACOSX/|\\.)");
    private static final Pattern NO_STATEMENT =
            Pattern.compile("\\.(pdf|zip|html?|jpe?g|png)$", Pattern.CASE_INSENSITIVE);

    static StatementParser.Statement of(Archive archive, @Nullable String encoding) {
        Warnings leftOut = new Warnings();
        Map<String, byte[]> unpacked = archive.unpack(
                name -> {
                    boolean hidden = HIDDEN.matcher(name).find();
                    boolean other = NO_STATEMENT.matcher(name).find();
                    if (other && !hidden) {
                        leftOut.add(leavingOut(name));
                    }
                    return !hidden && !other;
                },
                UNPACKED_MEGABYTES);
        if (unpacked.size() > MOST_FILES) {
            throw FileRefusals.tooManyRows(StatementFile.MOST_LINES);
        }
        // A workbook is an archive itself, so many of them could unpack to anything.
        if (unpacked.size() > 1 && unpacked.values().stream().anyMatch(Sheet::isWorkbook)) {
            throw FileRefusals.of("BANK.MIXED_ARCHIVE");
        }
        Map<String, StatementFile> files = new LinkedHashMap<>();
        int rows = 0;
        for (Map.Entry<String, byte[]> entry : unpacked.entrySet()) {
            Optional<StatementFile> file =
                    in(entry.getKey(), () -> StatementFile.of(entry.getValue(), encoding), leftOut::add);
            file.ifPresent(opened -> files.put(entry.getKey(), opened));
            rows += file.flatMap(StatementFile::table)
                    .map(table -> ((CsvStatement) table).rows().size())
                    .orElse(0);
            if (rows > 2 * StatementFile.MOST_LINES) {
                throw FileRefusals.tooManyRows(StatementFile.MOST_LINES);
            }
        }
        if (files.values().stream().map(StatementFile::format).distinct().count() > 1) {
            throw FileRefusals.of("BANK.MIXED_ARCHIVE");
        }
        return new ZippedStatements(files, leftOut.all());
    }

    @Override
    public String format() {
        return files.values().stream().findFirst().map(StatementFile::format).orElse("");
    }

    /** The columns of the first stand for all. */
    @Override
    public Optional<StatementParser.Table> table() {
        return files.values().stream().findFirst().flatMap(StatementFile::table);
    }

    @Override
    public List<BankLine> lines(StatementLayout layout, Unit unit, Findings findings) {
        notes.forEach(findings::warn);
        List<BankLine> lines = new ArrayList<>();
        Set<String> doubtful = new LinkedHashSet<>();
        Map<Object, List<Repeats.Earlier>> byDay = new HashMap<>();
        files.forEach((name, file) -> {
            Map<Object, List<BankLine>> own = in(
                            name, () -> file.lines(layoutFor(file, layout), unit, findings), findings::warn)
                    .orElse(List.of())
                    .stream()
                    .collect(Collectors.groupingBy(
                            line -> List.of(line.marks().account(), line.date()),
                            LinkedHashMap::new,
                            Collectors.toList()));
            own.forEach((day, ofDay) -> lines.addAll(
                    addNew(ofDay, byDay.computeIfAbsent(day, first -> new ArrayList<>()), () -> doubtful.add(name))));
            if (lines.size() > StatementFile.MOST_LINES) {
                throw FileRefusals.tooManyRows(StatementFile.MOST_LINES);
            }
        });
        doubtful.forEach(
                name -> findings.warn(Violation.of("BANK.FILE_MAY_REPEAT").with("name", name)));
        return StatementFile.withinLimits(lines);
    }

    private static List<BankLine> addNew(List<BankLine> lines, List<Repeats.Earlier> earlier, Runnable inDoubt) {
        List<Repeats.Verdict> verdicts = Repeats.among(lines, earlier);
        if (verdicts.contains(Repeats.Verdict.LIKELY_REPEAT)) {
            inDoubt.run();
        }
        List<BankLine> added = IntStream.range(0, lines.size())
                .filter(index -> verdicts.get(index) != Repeats.Verdict.KNOWN)
                .mapToObj(lines::get)
                .toList();
        added.forEach(line -> earlier.add(new Repeats.Earlier(line, Repeats.Origin.SAME_FORMAT)));
        return added;
    }

    /** The first file may have had no money going out, and so have shown no direction. */
    private static StatementLayout layoutFor(StatementFile file, StatementLayout layout) {
        return file.table()
                .map(table -> layout.withDirectionOf(table.likelyLayout()))
                .orElse(layout);
    }

    /** Names the file in a refusal. A day's statement may have no lines. */
    private static <T> Optional<T> in(String name, Supplier<T> step, Consumer<Violation> warn) {
        try {
            return Optional.of(step.get());
        } catch (Refusal refusal) {
            if (refusal.code().equals("BANK.NO_LINES")) {
                warn.accept(leavingOut(name));
                return Optional.empty();
            }
            throw Refusal.of(Stream.concat(
                            refusal.violations().stream(),
                            Stream.of(Violation.of("BANK.IN_FILE").at("file").with("name", name)))
                    .toList());
        }
    }

    private static Violation leavingOut(String name) {
        return Violation.of("BANK.FILE_LEFT_OUT").with("name", name);
    }
}
