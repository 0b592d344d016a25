package org.crewbook.platform.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Violation;

/** The rows of a CSV or TSV file, without the empty ones. The separator is worked out from the file. */
public record Sheet(List<Row> rows) {

    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');
    private static final int SAMPLE_ROWS = 60;
    private static final int MOST_COLUMNS = 200;
    private static final Pattern DECLARED = Pattern.compile("\\A\"?sep=(.)\"?\\n", Pattern.CASE_INSENSITIVE);
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"(.*)\"");

    /** A row, and the line of the file on which it starts. */
    public record Row(long line, List<String> cells) {

        public Cell cell(int column) {
            return new Cell(line, column < cells.size() ? cells.get(column) : "");
        }
    }

    /** A cell's text, and the line to name if something is wrong with it. */
    public record Cell(long line, String text) {}

    public static Sheet of(TextFile file, int mostRows) {
        Matcher declared = DECLARED.matcher(file.text());
        boolean says = declared.find();
        String text = says ? "\n" + file.text().substring(declared.end()) : file.text();
        char separator = says
                ? declared.group(1).charAt(0)
                : Collections.max(SEPARATORS, Comparator.comparingLong(candidate -> evenness(text, candidate)));
        List<Row> rows = new ArrayList<>();
        read(text, SEPARATORS.contains(separator) ? separator : ',', mostRows + 1, rows);
        if (rows.size() > mostRows) {
            throw Violation.of("FILE.TOO_MANY_ROWS")
                    .at("file")
                    .with("maximum", mostRows)
                    .refusal();
        }
        return new Sheet(rows);
    }

    /** The right separator cuts most rows into the same number of cells, and into many. */
    private static long evenness(String text, char separator) {
        // The rows before a broken quote still tell the separator, and with it the line to name.
        List<Row> sample = new ArrayList<>();
        new Checks().run(() -> read(text, separator, SAMPLE_ROWS, sample));
        Map<Integer, Long> rowsByWidth =
                sample.stream().collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()));
        return rowsByWidth.entrySet().stream()
                .mapToLong(width -> (width.getKey() - 1) * width.getValue() * width.getValue())
                .max()
                .orElse(0);
    }

    private static void read(String text, char separator, int most, List<Row> rows) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setTrailingData(true)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (Iterator<CSVRecord> records = parser.iterator();
                    rows.size() < most && records.hasNext();
                    line = parser.getCurrentLineNumber() + 1) {
                List<String> cells = records.next().stream()
                        .limit(MOST_COLUMNS)
                        .map(Sheet::tidy)
                        .toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    rows.add(new Row(line, cells));
                }
            }
        } catch (IOException | UncheckedIOException unclosedQuote) {
            throw FileRefusals.malformed(line);
        }
    }

    private static String tidy(String cell) {
        String text = cell.replace('\u00a0', ' ').replace("\u200b", "").strip();
        Matcher formula = KEPT_AS_TEXT.matcher(text);
        return formula.matches() ? formula.group(1) : text;
    }
}
