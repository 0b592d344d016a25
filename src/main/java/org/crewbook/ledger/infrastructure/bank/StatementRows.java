package org.crewbook.ledger.infrastructure.bank;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.sheets.DateColumn;
import org.crewbook.sheets.Sheet;

/** Puts together again the texts that a bank has spread over several cells or rows. */
final class StatementRows {

    /** What follows the separator in 1,250.00 or 12,50. */
    private static final Pattern REST_OF_A_NUMBER = Pattern.compile("\\d{1,3}(\\.\\d+)?");

    /** More than a line's text can hold. */
    private static final int LONGEST = 2000;

    private StatementRows() {}

    static List<Sheet.Row> mended(CsvStatement table, List<Integer> textColumns) {
        Set<Integer> texts = Set.copyOf(textColumns);
        List<Sheet.Row> rows = new ArrayList<>();
        // Where no other line goes on in the next row, text below the last is a footer.
        boolean continues = IntStream.range(1, table.rows().size() - 1)
                .anyMatch(index -> isOnlyText(table.rows().get(index), texts)
                        && table.rows().get(index + 1).cells().stream().anyMatch(DateColumn::looksLikeDate));
        for (Sheet.Row written : table.rows()) {
            Sheet.Row row =
                    texts.contains(table.headerWidth() - 1) ? withLastTextWhole(written, table.headerWidth()) : written;
            if (continues && !rows.isEmpty() && isOnlyText(row, texts)) {
                rows.set(rows.size() - 1, continued(rows.get(rows.size() - 1), row));
            } else {
                rows.add(row);
            }
        }
        return rows;
    }

    /** Some banks put no quotes around a last text that has the separator in it. A row that an amount's comma may have shifted stays as it is. */
    private static Sheet.Row withLastTextWhole(Sheet.Row row, int width) {
        List<String> cells = row.cells();
        if (cells.size() <= width
                || IntStream.range(1, width)
                        .anyMatch(column -> cells.get(column - 1).matches("\\D{0,4}\\d{1,3}")
                                && REST_OF_A_NUMBER.matcher(cells.get(column)).matches())) {
            return row;
        }
        String text =
                cells.stream().skip(width - 1).filter(cell -> !cell.isEmpty()).collect(Collectors.joining(", "));
        return new Sheet.Row(
                row.line(),
                Stream.concat(cells.stream().limit(width - 1), Stream.of(text)).toList());
    }

    private static boolean isOnlyText(Sheet.Row row, Set<Integer> texts) {
        return IntStream.range(0, row.written().size())
                        .allMatch(column -> texts.contains(column)
                                || row.cell(column).text().isEmpty())
                && !BankWords.statesBalance(row);
    }

    private static Sheet.Row continued(Sheet.Row first, Sheet.Row rest) {
        List<String> cells = new ArrayList<>(first.written());
        for (int column = 0; column < rest.written().size(); column++) {
            if (column == cells.size()) {
                cells.add("");
            }
            if (!rest.exactly(column).isEmpty() && cells.get(column).length() < LONGEST) {
                cells.set(column, cells.get(column) + " " + rest.exactly(column));
            }
        }
        return new Sheet.Row(first.line(), cells);
    }
}
