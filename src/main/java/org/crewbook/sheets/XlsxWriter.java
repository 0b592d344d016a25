package org.crewbook.sheets;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crewbook.shared.Money;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook of one sheet. A text cell is typed as text, so no spreadsheet takes it for a formula. */
final class XlsxWriter implements SheetWriter {
    static final String CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    static final String NAME = "Crewbook";

    /** Starts a row that holds the rest of the texts above it. */
    static final String CONTINUED = "↳";

    /** Excel takes 32,767 UTF-16 units in a cell. */
    private static final Pattern CELLFUL = Pattern.compile("(?s).{1,16000}");

    private static final int LONGEST = 32_767;
    private static final int EXACT_DIGITS = 15;
    private static final int ROWS_AT_A_TIME = 500;
    private static final int COLUMN_WIDTH = 20;

    private final Workbook workbook;
    private final Worksheet sheet;
    private int next;

    XlsxWriter(OutputStream out) {
        workbook = new Workbook(out, NAME, null);
        sheet = workbook.newWorksheet(NAME);
        sheet.freezePane(0, 1);
    }

    @Override
    public void row(Object... cells) throws IOException {
        int height = 1;
        for (int column = 0; column < cells.length; column++) {
            if (next == 0) {
                sheet.width(column, COLUMN_WIDTH);
                sheet.style(0, column).bold().set();
            }
            height = Math.max(height, write(column, cells[column]));
        }
        IntStream.range(1, height).forEach(below -> sheet.inlineString(next + below, 0, CONTINUED));
        next += height;
        if (height > 1 || next % ROWS_AT_A_TIME == 0) {
            sheet.flush();
        }
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    /** Returns how many rows it took. */
    private int write(int column, Object cell) {
        if (cell instanceof LocalDate date && date.getYear() > 1900) {
            sheet.value(next, column, date);
            sheet.style(next, column).format("yyyy-mm-dd").set();
        } else if (cell instanceof Money money && money.amount().precision() <= EXACT_DIGITS) {
            sheet.value(next, column, money.amount());
            sheet.style(next, column)
                    .format(BigDecimal.ZERO
                            .setScale(money.unit().decimals(), RoundingMode.UNNECESSARY)
                            .toPlainString())
                    .set();
        } else if (cell instanceof Number number) {
            sheet.value(next, column, number);
        } else {
            String text = cell instanceof Money money ? money.amount().toPlainString() : cell.toString();
            List<String> parts = text.length() > LONGEST
                    ? CELLFUL.matcher(text).results().map(MatchResult::group).toList()
                    : List.of(text);
            // The format reads _x0041_ as the letter A.
            IntStream.range(0, text.isEmpty() ? 0 : parts.size())
                    .forEach(part ->
                            text(next + part, column, parts.get(part).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_")));
            return parts.size();
        }
        return 1;
    }

    /** Only the shared texts are marked to keep their outer spaces, and only the others can be sent as they come. */
    private void text(int row, int column, String text) {
        if (text.strip().equals(text)) {
            sheet.inlineString(row, column, text);
        } else {
            sheet.value(row, column, text);
        }
    }
}
