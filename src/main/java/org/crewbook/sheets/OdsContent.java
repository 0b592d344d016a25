package org.crewbook.sheets;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.crewbook.platform.files.FileRefusals;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads the tables of an OpenDocument spreadsheet. Dates come as ISO 8601, numbers plain, and a formula as its last result. A few
 * bytes can repeat a row, a cell or a space millions of times, so repeats are counted before they are made.
 */
final class OdsContent extends DefaultHandler {

    private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final String TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private static final int TEXT_MEGABYTES = 20;
    private static final int MOST_ROWS_IN_ALL = 500_000;

    record Table(String name, List<Sheet.Row> rows) {}

    private final int mostRows;
    private final List<Table> tables = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final List<String> cells = new ArrayList<>();
    private List<Sheet.Row> rows = new ArrayList<>();
    private String value = "";
    private boolean inSpreadsheet;
    private boolean inParagraph;
    private int inAnnotations;
    private int rowRepeats;
    private int cellRepeats;
    private long emptyCells;
    private long line;
    private long rowsInAll;
    private long characters;

    private OdsContent(int mostRows) {
        this.mostRows = mostRows;
    }

    static List<Table> tablesIn(byte[] content, int mostRows) {
        OdsContent handler = new OdsContent(mostRows);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("jdk.xml.maxElementDepth", Xml.DEEPEST);
            parser.parse(new ByteArrayInputStream(content), handler);
        } catch (SAXException | IOException damaged) {
            throw FileRefusals.of("FILE.NOT_A_WORKBOOK");
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
        return handler.tables;
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes attributes) {
        inSpreadsheet |= name.equals("spreadsheet");
        inAnnotations += name.equals("annotation") ? 1 : 0;
        if (!inSpreadsheet || inAnnotations > 0) {
            return;
        }
        switch (name) {
            case "table" -> {
                rows = new ArrayList<>();
                line = 0;
                tables.add(new Table(requireNonNullElse(attributes.getValue(TABLE, "name"), ""), rows));
            }
            case "table-row" -> {
                rowRepeats = count(attributes, TABLE, "number-rows-repeated");
                cells.clear();
                emptyCells = 0;
            }
            case "table-cell", "covered-table-cell" -> {
                cellRepeats = count(attributes, TABLE, "number-columns-repeated");
                String date = attributes.getValue(OFFICE, "date-value");
                value = date == null
                        ? requireNonNullElse(attributes.getValue(OFFICE, "value"), "")
                        : date.replace("T00:00:00", "");
                text.setLength(0);
            }
            case "p" -> {
                text.append(text.isEmpty() ? "" : "\n");
                inParagraph = true;
            }
            case "s" -> {
                int spaces = count(attributes, TEXT, "c");
                spend(spaces);
                text.append(" ".repeat(spaces));
            }
            case "tab" -> text.append('\t');
            case "line-break" -> text.append('\n');
            default -> {}
        }
    }

    @Override
    public void characters(char[] read, int start, int length) {
        if (inParagraph && inAnnotations == 0) {
            text.append(read, start, length);
        }
    }

    @Override
    public void endElement(String namespace, String name, String qualified) {
        inAnnotations -= name.equals("annotation") ? 1 : 0;
        if (!inSpreadsheet || inAnnotations > 0) {
            return;
        }
        switch (name) {
            case "p" -> inParagraph = false;
            case "table-cell", "covered-table-cell" -> endCell(value.isEmpty() ? text.toString() : value);
            case "table-row" -> endRow(new Sheet.Row(line + 1, List.copyOf(cells)));
            default -> {}
        }
    }

    /** A row ends in thousands of empty cells, so those are made only when a filled one follows. */
    private void endCell(String content) {
        if (content.isEmpty()) {
            emptyCells += cellRepeats;
            return;
        }
        if (cells.size() + emptyCells + cellRepeats > Sheet.MOST_COLUMNS) {
            throw FileRefusals.past("FILE.TOO_MANY_COLUMNS", Sheet.MOST_COLUMNS);
        }
        cells.addAll(Collections.nCopies((int) emptyCells, ""));
        cells.addAll(Collections.nCopies(cellRepeats, content));
        emptyCells = 0;
    }

    private void endRow(Sheet.Row row) {
        long size = cells.stream().mapToLong(cell -> cell.length() + 1L).sum();
        spend(size);
        if (!row.isEmpty()) {
            rowsInAll += rowRepeats;
            if ((long) rows.size() + rowRepeats > mostRows + Sheet.ROWS_AROUND || rowsInAll > MOST_ROWS_IN_ALL) {
                throw FileRefusals.tooManyRows(mostRows);
            }
            spend(size * (rowRepeats - 1));
            for (int repeat = 0; repeat < rowRepeats; repeat++) {
                rows.add(new Sheet.Row(row.line() + repeat, row.written()));
            }
        }
        line += rowRepeats;
    }

    private void spend(long more) {
        characters += more;
        XlsxSize.requireWithin(characters, TEXT_MEGABYTES);
    }

    private static int count(Attributes attributes, String namespace, String name) {
        String count = requireNonNullElse(attributes.getValue(namespace, name), "1");
        if (!count.matches("[1-9]\\d{0,8}")) {
            throw FileRefusals.of("FILE.NOT_A_WORKBOOK");
        }
        return Integer.parseInt(count);
    }
}
