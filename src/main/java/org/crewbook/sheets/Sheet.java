package org.crewbook.sheets;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.crewbook.shared.Violation;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV, TSV, xlsx or ods file, without the empty ones. They are read as they are asked for. */
public interface Sheet {
    int MOST_COLUMNS = 2000;

    /** Room for a header, a title above it and a total below. */
    int ROWS_AROUND = 60;

    /** A row, and the line of the file on which it starts. */
    record Row(long line, List<String> written) {
        /** Without the space and the invisible marks that spreadsheets and terminals leave around text, and with composed letters. */
        public Cell cell(int column) {
            String text = (exactly(column).indexOf('\u001b') < 0
                            ? exactly(column)
                            : exactly(column).replaceAll("\\e\\[[\\d;]*m", ""))
                    .replace('\u00a0', ' ')
                    .replace("\u200b", "")
                    .replace("\ufeff", "")
                    .replace("\u001a", "")
                    .strip();
            boolean keptAsText =
                    text.length() > 2 && text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1;
            return new Cell(
                    line,
                    Normalizer.normalize(
                            keptAsText ? text.substring(2, text.length() - 1) : text, Normalizer.Form.NFC));
        }

        public String exactly(int column) {
            return column < written.size() ? written.get(column) : "";
        }

        public List<String> cells() {
            return IntStream.range(0, written.size())
                    .mapToObj(column -> cell(column).text())
                    .toList();
        }

        /** The fence of a table that was copied out of a chat counts as empty too. */
        boolean isEmpty() {
            return (written.size() == 1 && exactly(0).startsWith("```"))
                    || IntStream.range(0, written.size())
                            .allMatch(column -> written.get(column).isEmpty()
                                    || cell(column).text().isEmpty());
        }
    }

    /** A cell's text, and the line to name if something is wrong with it. */
    record Cell(long line, String text) {}

    /**
     * Works out from the bytes what the file is. One that is far past the limit is refused before any row is built.
     *
     * @param sense how many of a row's cells are headers that the caller knows
     */
    static Sheet of(byte[] file, @Nullable String codePage, int mostRows, ToIntFunction<List<String>> sense) {
        Optional<Archive> openDocument = Archive.of(file).filter(Archive::isOpenDocument);
        if (openDocument.isPresent()) {
            return OdsSheet.of(openDocument.get(), mostRows, sense);
        }
        return isWorkbook(file)
                ? XlsxSheet.of(file, mostRows, sense)
                : CsvSheet.of(TextFile.of(file, codePage, sense), mostRows, sense);
    }

    /** Any archive counts, and an old workbook, so that either is refused for what it is. */
    static boolean isWorkbook(byte[] file) {
        return file.length > Long.BYTES
                && (ReadableWorkbook.isOOXMLZipHeader(file) || ReadableWorkbook.isOLE2Header(file));
    }

    /** Goes on for as long as the visitor says so. */
    void visit(Predicate<Row> visitor);

    /** How many rows it has, from a count that built none. A workbook tells that of its longest sheet. */
    int size();

    /** What its reader should know of how it was read. */
    List<Violation> warnings();

    /** Whether a separator inside a text can have cut a cell in two. */
    boolean isSeparated();

    default List<Row> first(int most) {
        List<Row> rows = new ArrayList<>();
        visit(row -> rows.add(row) && rows.size() < most);
        return rows;
    }

    /** For a sheet whose limit is small. */
    default List<Row> rows() {
        return first(Integer.MAX_VALUE);
    }
}
