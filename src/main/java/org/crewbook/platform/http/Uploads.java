package org.crewbook.platform.http;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.multipart.MultipartFile;

/** Files that are read whole, and so have a limit. */
public final class Uploads {

    /** What an API route that takes a file's bytes accepts. A form's type is left out: the server would eat the body. */
    public static final String BYTES = MediaType.APPLICATION_OCTET_STREAM_VALUE;

    private Uploads() {}

    /** One that says it is too large is refused unread. */
    public static byte[] bodyOf(HttpServletRequest request, int megabytes) throws IOException {
        FileRefusals.requireAtMost(request.getContentLengthLong(), megabytes);
        return FileRefusals.readAtMost(request.getInputStream(), megabytes);
    }

    public static byte[] bytesOf(@Nullable MultipartFile file, int megabytes) {
        try (InputStream content = Fields.required("file", file).getInputStream()) {
            return FileRefusals.readAtMost(content, megabytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
