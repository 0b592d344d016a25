package org.crewbook.sheets;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The sheet of a workbook that has the most headers. Dates come as ISO 8601, numbers plain, and a formula as its last result. */
final class XlsxSheet implements Sheet {
    private static final int MOST_SHEETS_TRIED = 20;

    /** One shared text can stand in every cell. */
    private static final int TEXT_MEGABYTES = 50;

    private static final MathContext AS_SHOWN = new MathContext(15);
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.");
    private static final Pattern DAY_OR_YEAR = Pattern.compile("[dy]", Pattern.CASE_INSENSITIVE);
    private static final Set<Integer> BUILT_IN_DATES =
            Set.of(14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58);

    private interface Use<T> {
        T of(ReadableWorkbook workbook) throws IOException;
    }

    private final byte[] file;
    private final int index;
    private final int size;
    private final List<Violation> warnings;

    private XlsxSheet(byte[] file, int index, int size, List<Violation> warnings) {
        this.size = size;
        this.file = file;
        this.index = index;
        this.warnings = warnings;
    }

    static XlsxSheet of(byte[] file, int mostRows, ToIntFunction<List<String>> sense) {
        int size;
        try {
            size = XlsxSize.rowsIn(file, mostRows);
        } catch (IOException | IllegalArgumentException damaged) {
            throw FileRefusals.of("FILE.NOT_A_WORKBOOK");
        }
        return open(file, workbook -> {
            List<org.dhatim.fastexcel.reader.Sheet> visible = workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .limit(MOST_SHEETS_TRIED)
                    .toList();
            org.dhatim.fastexcel.reader.Sheet best = Collections.max(visible, Comparator.comparingInt(sheet -> {
                List<Row> head = new ArrayList<>();
                read(sheet, row -> head.add(row) && head.size() < ROWS_AROUND);
                return head.stream()
                        .mapToInt(row -> sense.applyAsInt(row.cells()))
                        .max()
                        .orElse(-1);
            }));
            return new XlsxSheet(
                    file,
                    best.getIndex(),
                    size,
                    visible.size() > 1
                            ? List.of(Violation.of("FILE.ONE_SHEET").with("name", best.getName()))
                            : List.of());
        });
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        open(file, workbook -> read(workbook.getSheet(index).orElseThrow(), visitor));
    }

    @Override
    public List<Violation> warnings() {
        return warnings;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isSeparated() {
        return false;
    }

    private static <T> T open(byte[] file, Use<T> use) {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true))) {
            return use.of(workbook);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            // The parser meets a damaged file with any exception at all.
            throw FileRefusals.of("FILE.NOT_A_WORKBOOK");
        }
    }

    /** Returns whether the visitor wanted more. A row is handed on once the next has shown that it does not continue it. */
    private static boolean read(org.dhatim.fastexcel.reader.Sheet sheet, Predicate<Row> visitor) {
        long characters = 0;
        Row held = null;
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator(); each.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row cells = each.next();
                Row row = rowOf(cells);
                characters += cells.getCellCount()
                        + row.written().stream().mapToInt(String::length).sum();
                XlsxSize.requireWithin(characters, TEXT_MEGABYTES);
                if (held != null
                        && sheet.getName().equals(XlsxWriter.NAME)
                        && row.exactly(0).equals(XlsxWriter.CONTINUED)) {
                    held = joined(held, row);
                } else if (!row.isEmpty()) {
                    if (held != null && !visitor.test(held)) {
                        return false;
                    }
                    held = row;
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return held == null || visitor.test(held);
    }

    private static Row joined(Row first, Row rest) {
        return new Row(
                first.line(),
                IntStream.range(
                                0,
                                Math.max(first.written().size(), rest.written().size()))
                        .mapToObj(column -> first.exactly(column) + (column == 0 ? "" : rest.exactly(column)))
                        .toList());
    }

    private static Row rowOf(org.dhatim.fastexcel.reader.Row row) {
        // A cell can be far out to the right, and hold nothing but a format.
        int width = row.getCellCount();
        while (width > 0
                && (row.getCell(width - 1) == null || row.getCell(width - 1).getValue() == null)) {
            width--;
        }
        if (width > MOST_COLUMNS) {
            throw FileRefusals.past("FILE.TOO_MANY_COLUMNS", MOST_COLUMNS);
        }
        return new Row(
                row.getRowNum(),
                row.stream()
                        .limit(width)
                        .map(cell -> cell == null ? "" : textOf(cell))
                        .toList());
    }

    private static String textOf(org.dhatim.fastexcel.reader.Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            if (isDate(cell) && number.signum() > 0) {
                LocalDateTime moment = cell.asDate();
                return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? moment.toLocalDate().toString()
                        : moment.toString();
            }
            BigDecimal shown = (number.scale() > 0 ? number.round(AS_SHOWN) : number).stripTrailingZeros();
            return Math.abs(shown.scale()) > Long.SIZE ? shown.toString() : shown.toPlainString();
        }
        String text = Objects.toString(cell.getValue(), "");
        return (text.contains("_x")
                        ? ESCAPE.matcher(text)
                                .replaceAll(code -> Matcher.quoteReplacement(
                                        Character.toString(Integer.parseInt(code.group(1), 16))))
                        : text)
                .replace("\r\n", "\n");
    }

    private static boolean isDate(org.dhatim.fastexcel.reader.Cell cell) {
        String format = requireNonNullElse(cell.getDataFormatString(), "");
        return BUILT_IN_DATES.contains(requireNonNullElse(cell.getDataFormatId(), 0))
                || DAY_OR_YEAR.matcher(LITERALS.matcher(format).replaceAll("")).find();
    }
}
