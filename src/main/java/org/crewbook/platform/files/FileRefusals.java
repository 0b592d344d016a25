package org.crewbook.platform.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;

/** Why a file cannot be read. Each names the line, where there is one. */
public final class FileRefusals {

    private static final int MEGABYTE = 1024 * 1024;
    private static final TextRule QUOTE = TextRule.line("value", 0, 60);

    private FileRefusals() {}

    public static Refusal of(String code) {
        return Violation.of(code).at("file").refusal();
    }

    public static Refusal onLine(String code, String field, long line, String value) {
        return about(code, line, value).at(field).refusal();
    }

    public static Violation about(String code, long line, String value) {
        return Violation.of(code).with("line", line).with("value", QUOTE.shorten(value));
    }

    /** Says which line a refusal is about. */
    public static Refusal because(long line, Refusal cause) {
        return Refusal.of(Stream.concat(
                        Stream.of(Violation.of("FILE.LINE_REFUSED").at("file").with("line", line)),
                        cause.violations().stream())
                .toList());
    }

    public static Refusal past(String code, int maximum) {
        return Violation.of(code).at("file").with("maximum", maximum).refusal();
    }

    public static Refusal tooManyRows(int maximum) {
        return past("FILE.TOO_MANY_ROWS", maximum);
    }

    public static Refusal malformed(long line) {
        return Violation.of("FILE.MALFORMED").at("file").with("line", line).refusal();
    }

    /** Reads no more than it needs to in order to refuse. */
    public static byte[] readAtMost(InputStream content, int megabytes) throws IOException {
        byte[] bytes = content.readNBytes(megabytes * MEGABYTE + 1);
        requireAtMost(bytes.length, megabytes);
        if (bytes.length == 0) {
            throw of("FILE.EMPTY");
        }
        return bytes;
    }

    public static void requireAtMost(long bytes, int megabytes) {
        if (bytes > (long) megabytes * MEGABYTE) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    Violation.of("FILE.TOO_LARGE").at("file").with("megabytes", megabytes));
        }
    }
}
