package org.crewbook.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.crewbook.shared.Money;

/** Writes CSV for a spreadsheet, in which what people typed stays text. Numbers and dates are written as they are. */
final class CsvWriter implements SheetWriter {

    static final String CONTENT_TYPE = "text/csv;charset=UTF-8";

    /** Text that already looks guarded is guarded again, so that reading it back takes off only what was put on. */
    private static final Pattern FORMULA = Pattern.compile("'*+\\s*+[=+\\-@＝＋－＠].*", Pattern.DOTALL);

    private final CSVPrinter printer;

    CsvWriter(OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        // Without the mark, Excel reads UTF-8 as the system's code page.
        text.write('\ufeff');
        // A spreadsheet set to split on semicolons must not find a new cell inside ours, hence the quotes.
        printer = CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get().print(text);
    }

    @Override
    public void row(Object... cells) throws IOException {
        printer.printRecord(Arrays.stream(cells).map(CsvWriter::written));
    }

    @Override
    public void close() throws IOException {
        printer.close(true);
    }

    static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    private static String written(Object cell) {
        if (cell instanceof String text) {
            return FORMULA.matcher(text).matches() ? "'" + text : text;
        }
        return cell instanceof Money money ? money.amount().toPlainString() : cell.toString();
    }
}
