package org.crewbook.sheets;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.crewbook.platform.files.FileRefusals;

/** Counts a CSV file's rows and columns without building them, so that one past a limit is refused at once. */
final class CsvSize {
    /** A spreadsheet can save a million empty rows. */
    private static final int MOST_LINES = 2_200_000;

    private static final int BUFFER = 8192;

    private enum Place {
        START,
        PLAIN,
        QUOTED,
        AFTER_QUOTE
    }

    private final char separator;
    private final int mostRows;
    private Place place = Place.START;
    private boolean filled;
    private int cells;
    private int rows;
    private int lines;

    private CsvSize(char separator, int mostRows) {
        this.separator = separator;
        this.mostRows = mostRows;
    }

    static int rowsIn(TextFile file, char separator, int mostRows) {
        CsvSize size = new CsvSize(separator, mostRows);
        char[] buffer = new char[BUFFER];
        try (Reader text = file.reader()) {
            for (int read = text.read(buffer); read >= 0; read = text.read(buffer)) {
                for (int index = 0; index < read; index++) {
                    size.take(buffer[index]);
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        size.endRow();
        return size.rows;
    }

    private void take(char character) {
        if (place == Place.QUOTED) {
            place = character == '"' ? Place.AFTER_QUOTE : Place.QUOTED;
            filled |= character != '"';
        } else if (character == separator) {
            place = Place.START;
            if (++cells >= Sheet.MOST_COLUMNS) {
                throw FileRefusals.past("FILE.TOO_MANY_COLUMNS", Sheet.MOST_COLUMNS);
            }
        } else if (character == '\n' || character == '\r') {
            endRow();
        } else if (character == '"' && place != Place.PLAIN) {
            place = Place.QUOTED;
        } else if (character != ' ' || place != Place.START || separator == '\t') {
            place = Place.PLAIN;
            filled |= character != ' ';
        }
    }

    private void endRow() {
        rows += filled ? 1 : 0;
        if (rows > mostRows + Sheet.ROWS_AROUND || ++lines > MOST_LINES) {
            throw FileRefusals.tooManyRows(mostRows);
        }
        place = Place.START;
        filled = false;
        cells = 0;
    }
}
