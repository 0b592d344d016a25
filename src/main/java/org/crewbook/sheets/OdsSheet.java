package org.crewbook.sheets;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Violation;

/** The sheet of an OpenDocument spreadsheet that has the most headers. */
record OdsSheet(List<Row> all, List<Violation> warnings) implements Sheet {

    private static final int UNPACKED_MEGABYTES = 50;

    static OdsSheet of(Archive archive, int mostRows, ToIntFunction<List<String>> sense) {
        byte[] content = requireNonNull(
                archive.unpack("content.xml"::equals, UNPACKED_MEGABYTES).get("content.xml"));
        List<OdsContent.Table> tables = OdsContent.tablesIn(content, mostRows);
        if (tables.isEmpty()) {
            throw FileRefusals.of("FILE.NOT_A_WORKBOOK");
        }
        OdsContent.Table best = Collections.max(
                tables,
                Comparator.comparingInt(table -> table.rows().stream()
                        .limit(ROWS_AROUND)
                        .mapToInt(row -> sense.applyAsInt(row.cells()))
                        .max()
                        .orElse(-1)));
        return new OdsSheet(
                best.rows(),
                tables.size() > 1 ? List.of(Violation.of("FILE.ONE_SHEET").with("name", best.name())) : List.of());
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        for (Row row : all) {
            if (!visitor.test(row)) {
                return;
            }
        }
    }

    @Override
    public int size() {
        return all.size();
    }

    @Override
    public boolean isSeparated() {
        return false;
    }
}
