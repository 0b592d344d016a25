package org.crewbook.sheets;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Violation;

/** A CSV or TSV file. The separator is worked out from the file. */
record CsvSheet(TextFile file, char separator, boolean declared, int size) implements Sheet {
    /** For a file of one column, whose text may hold any of the others. */
    private static final char NONE = '\u001f';

    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');
    private static final int SAMPLE_BYTES = 256 * 1024;
    private static final Pattern DECLARED =
            Pattern.compile("\\A\"?sep=([\\t;,|])\"?[\\t;,|]*[\\r\\n]", Pattern.CASE_INSENSITIVE);
    private static final Pattern LINE_END = Pattern.compile("\r*\n|\r");

    static CsvSheet of(TextFile file, int mostRows, ToIntFunction<List<String>> sense) {
        String start = file.start(SAMPLE_BYTES);
        Matcher says = DECLARED.matcher(start);
        boolean declared = says.find();
        char separator = declared ? says.group(1).charAt(0) : separatorOf(start, sense);
        return new CsvSheet(file, separator, declared, CsvSize.rowsIn(file, separator, mostRows) - (declared ? 1 : 0));
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        try (Reader text = file.reader()) {
            read(text, separator, row -> (declared && row.line() == 1) || visitor.test(row));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @Override
    public List<Violation> warnings() {
        return file.warnings();
    }

    @Override
    public boolean isSeparated() {
        return true;
    }

    /** The right one shows the most headers. Failing that, it cuts most rows into the same number of cells, and into many. */
    private static char separatorOf(String start, ToIntFunction<List<String>> sense) {
        Map<Character, List<Row>> samples = new LinkedHashMap<>();
        SEPARATORS.forEach(separator -> samples.put(separator, sample(start, separator)));
        boolean oneColumn = sample(start, NONE).stream()
                .limit(1)
                .anyMatch(row ->
                        sense.applyAsInt(row.cells()) > 0 && row.cell(0).text().matches("[^\\t;,|]*"));
        ToIntFunction<List<Row>> headers = rows -> rows.stream()
                .filter(row -> row.written().size() > 1)
                .mapToInt(row -> sense.applyAsInt(row.cells()))
                .max()
                .orElse(0);
        Map.Entry<Character, List<Row>> best = Collections.max(
                samples.entrySet(),
                Map.Entry.comparingByValue(Comparator.comparingInt(headers).thenComparingLong(CsvSheet::evenness)));
        return oneColumn && headers.applyAsInt(best.getValue()) == 0 ? NONE : best.getKey();
    }

    /** The rows before a broken quote still tell the separator, and with it the line to name. */
    private static List<Row> sample(String start, char separator) {
        List<Row> rows = new ArrayList<>();
        new Checks()
                .run(() -> read(new StringReader(start), separator, row -> rows.add(row) && rows.size() < ROWS_AROUND));
        return rows.stream()
                .map(row -> new Row(
                        row.line(), row.written().stream().limit(MOST_COLUMNS).toList()))
                .toList();
    }

    private static long evenness(List<Row> sample) {
        return sample.stream()
                .collect(Collectors.groupingBy(row -> row.written().size(), Collectors.counting()))
                .entrySet()
                .stream()
                .mapToLong(width -> (width.getKey() - 1) * width.getValue() * width.getValue())
                .max()
                .orElse(0);
    }

    private static void read(Reader text, char separator, Predicate<Row> visitor) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setTrailingData(true)
                .setIgnoreSurroundingSpaces(separator != '\t' && separator != NONE)
                .get();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (Iterator<CSVRecord> records = parser.iterator();
                    records.hasNext();
                    line = parser.getCurrentLineNumber() + 1) {
                String[] cells = records.next().values();
                Arrays.setAll(
                        cells,
                        column -> CsvWriter.unguarded(
                                cells[column].indexOf('\r') < 0
                                        ? cells[column]
                                        : LINE_END.matcher(cells[column]).replaceAll("\n")));
                Row row = new Row(line, Arrays.asList(cells));
                if (!row.isEmpty() && !visitor.test(row)) {
                    return;
                }
            }
        } catch (IOException | UncheckedIOException unclosedQuote) {
            throw FileRefusals.malformed(line);
        }
    }
}
