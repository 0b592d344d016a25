package org.crewbook.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** Sends a file so that a browser saves it and never runs it, whatever its name or content. */
public final class Downloads {

    private Downloads() {}

    public static OutputStream begin(HttpServletResponse response, String name, long size) throws IOException {
        response.setContentLengthLong(size);
        return begin(response, name, MediaType.APPLICATION_OCTET_STREAM_VALUE);
    }

    /** For what the app writes itself, and so knows the type of. */
    public static OutputStream begin(HttpServletResponse response, String name, String contentType) throws IOException {
        response.setContentType(contentType);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(name, UTF_8).build().toString());
        response.setHeader("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'; sandbox");
        return response.getOutputStream();
    }
}
