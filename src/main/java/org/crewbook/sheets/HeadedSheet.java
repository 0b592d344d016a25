package org.crewbook.sheets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Fields;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** A sheet with a header somewhere near its top. Columns are counted from 0 here, and from 1 where people choose them. */
public final class HeadedSheet {
    public static final int MEGABYTES = 50;
    public static final int MOST_ROWS = 200_000;

    /** Says that there is no such column, where leaving it out would have one looked for. */
    public static final String NO_COLUMN = "0";

    private static final TextRule LABEL = TextRule.line("column", 0, 40);

    private final Sheet sheet;
    private final Sheet.Row header;
    private final List<String> headers;
    private final List<String> plain;
    private final List<String> withoutRemarks;
    private final Set<Integer> asked = new HashSet<>();

    private HeadedSheet(Sheet sheet, Sheet.Row header, int width) {
        this.sheet = sheet;
        this.header = header;
        this.headers = IntStream.range(0, width)
                .mapToObj(column -> header.cell(column).text())
                .toList();
        this.withoutRemarks = headers.stream().map(Vocabulary::withoutRemark).toList();
        this.plain = headers.stream().map(Vocabulary::plain).toList();
    }

    /** The header is the first row that makes the most sense; where none makes any, the first of the fullest. */
    public static HeadedSheet of(byte[] file, @Nullable String codePage, ToIntFunction<List<String>> sense) {
        Sheet sheet = Sheet.of(file, codePage, MOST_ROWS, sense);
        List<Sheet.Row> top = sheet.first(Sheet.ROWS_AROUND);
        Sheet.Row header = top.stream()
                .max(Comparator.comparingInt((Sheet.Row row) -> sense.applyAsInt(row.cells()))
                        .thenComparing(row -> row.cells().stream()
                                        .filter(cell -> !cell.isEmpty())
                                        .count()
                                > 1))
                .orElseThrow(() -> FileRefusals.of("FILE.EMPTY"));
        if (sheet.size() - top.indexOf(header) - 1 > MOST_ROWS) {
            throw FileRefusals.tooManyRows(MOST_ROWS);
        }
        return new HeadedSheet(
                sheet,
                header,
                sheet.isSeparated()
                        ? header.written().size()
                        : top.stream()
                                .mapToInt(row -> row.written().size())
                                .max()
                                .orElseThrow());
    }

    /** The first row below the header, or no cells. */
    public List<String> firstRow() {
        return sheet.first(Sheet.ROWS_AROUND + 1).stream()
                .filter(row -> row.line() > header.line())
                .findFirst()
                .map(Sheet.Row::cells)
                .orElse(List.of());
    }

    public boolean isSeparated() {
        return sheet.isSeparated();
    }

    public List<String> headers() {
        return headers;
    }

    /** The columns with the likeliest header for the first of these keys that has any. A header can be repeated. */
    public List<Integer> named(String... keys) {
        return Arrays.stream(keys)
                .flatMap(key -> Vocabulary.wordsFor(key).stream())
                .map(word -> plain.contains(word) ? headed(word) : columnsWith(word, withoutRemarks))
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    public List<Integer> headed(String name) {
        return columnsWith(Vocabulary.plain(name), plain);
    }

    private static List<Integer> columnsWith(String word, List<String> words) {
        return IntStream.range(0, words.size())
                .filter(column -> words.get(column).equals(word))
                .boxed()
                .toList();
    }

    /** A person's choice, with any later columns of the same header; or else those that were found. */
    public List<Integer> chosen(String field, @Nullable String typed, List<Integer> found) {
        List<Integer> columns = Fields.given(typed)
                .map(text -> Fields.within(field, Fields.number(field, text), 0, headers.size()) - 1)
                .map(first -> first < 0
                        ? List.<Integer>of()
                        : headers.get(first).isEmpty()
                                ? List.of(first)
                                : headed(headers.get(first)).stream()
                                        .filter(column -> column >= first)
                                        .toList())
                .orElse(found);
        return used(columns);
    }

    /** Notes that these are not left out. */
    public List<Integer> used(List<Integer> columns) {
        asked.addAll(columns);
        return columns;
    }

    /** Hands on each row below the header, and then says what was left out. */
    public void read(Consumer<Sheet.Row> reader, Warnings warnings) {
        sheet.warnings().forEach(warnings::add);
        SortedSet<Integer> leftOut = new TreeSet<>();

        sheet.visit(row -> {
            if (row.line() < header.line()) {
                warnings.add(Violation.of("FILE.ABOVE_HEADER").with("line", row.line()));
            } else if (row.line() > header.line()
                    && !(headers.size() > 1 && row.written().equals(header.written()))) {

                noteUnused(row, leftOut);
                reader.accept(row);
            }
            return true;
        });
        if (!leftOut.isEmpty()) {
            warnings.add(Violation.of("FILE.COLUMNS_LEFT_OUT")
                    .with(
                            "columns",
                            leftOut.stream()
                                    .map(column -> column < headers.size()
                                                    && !headers.get(column).isEmpty()
                                            ? LABEL.shorten(headers.get(column))
                                            : Integer.toString(column + 1))
                                    .distinct()
                                    .collect(Collectors.joining(", "))));
        }
    }

    /** A cell past the last header means that a separator split a text, and shifted all that follows. */
    private void noteUnused(Sheet.Row row, Set<Integer> leftOut) {
        for (int column = 0; column < row.written().size(); column++) {
            if (!row.exactly(column).isBlank()
                    && !asked.contains(column)
                    && !leftOut.contains(column)
                    && !row.cell(column).text().isEmpty()) {
                if (column >= headers.size() && sheet.isSeparated()) {
                    throw FileRefusals.onLine(
                            "FILE.TOO_MANY_CELLS",
                            "file",
                            row.line(),
                            row.cell(column).text());
                }
                leftOut.add(column);
            }
        }
    }
}
