package org.crewbook.platform.files;

import java.io.IOException;
import java.io.InputStream;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;

/** Why a file cannot be read. Each names the line, where there is one. */
public final class FileRefusals {

    private static final int LONGEST_QUOTE = 60;

    private FileRefusals() {}

    public static Refusal of(String code) {
        return Violation.of(code).at("file").refusal();
    }

    public static Refusal onLine(String code, String field, long line, String value) {
        return Violation.of(code)
                .at(field)
                .with("line", line)
                .with("value", value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "…" : value)
                .refusal();
    }

    public static Refusal malformed(long line) {
        return Violation.of("FILE.MALFORMED").at("file").with("line", line).refusal();
    }

    /** Reads no more than it needs to in order to refuse. */
    public static byte[] readAtMost(InputStream content, int megabytes) throws IOException {
        int most = megabytes * 1024 * 1024;
        byte[] bytes = content.readNBytes(most + 1);
        if (bytes.length > most) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    Violation.of("FILE.TOO_LARGE").at("file").with("megabytes", megabytes));
        }
        if (bytes.length == 0) {
            throw of("FILE.EMPTY");
        }
        return bytes;
    }
}
