package org.crewbook.sheets;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.crewbook.platform.http.Downloads;

/** Writes rows for a spreadsheet as they come. Numbers and dates are numbers and dates; what people typed stays text. */
public interface SheetWriter extends Closeable {
    /** Nothing is sent until it is opened, so a refusal can still take the download's place. */
    interface Opening {
        SheetWriter open() throws IOException;
    }

    /** A download that is named after the end of its address. */
    static Opening download(HttpServletRequest request, HttpServletResponse response) {
        return () -> download(response, request.getRequestURI().replaceAll(".*/", ""));
    }

    /** Starts a download, as xlsx if the name ends so and otherwise as CSV. */
    static SheetWriter download(HttpServletResponse response, String name) throws IOException {
        return name.endsWith(".xlsx")
                ? new XlsxWriter(Downloads.begin(response, name, XlsxWriter.CONTENT_TYPE))
                : new CsvWriter(Downloads.begin(response, name, CsvWriter.CONTENT_TYPE));
    }

    static SheetWriter csv(OutputStream out) throws IOException {
        return new CsvWriter(out);
    }

    /** The first is the header. */
    void row(Object... cells) throws IOException;
}
