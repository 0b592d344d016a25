package org.crewbook.sheets;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;

/** Formats that people try to import and that nothing here reads, so that a refusal can name them. */
public final class ForeignFormat {

    private static final int START = 400;

    private static final Map<String, Pattern> BY_START = Map.ofEntries(
            starting("PDF", "\\s*%PDF-"),
            starting("JPEG", "\\xff\\xd8\\xff"),
            starting("PNG", "\\x89PNG"),
            starting("gzip", "\\x1f\\x8b"),
            starting("7z", "7z\\xbc\\xaf"),
            starting("RAR", "Rar!"),
            starting("RTF", "\\{\\\\rtf"),
            starting("HTML", "(?i)[^<]{0,9}<(!doctype html|html|table)"),
            starting("JSON", "\\s*(\\{\\s*\"|\\[\\s*\\{)"),
            starting("pain.001/.008", "(?s).*xsd:pain\\.00"),
            starting("BAI2", "(?s)01,[^\\n]*/\\s*\\n02,"),
            starting("CODA", "00000\\d{9}05[^\\n]{100,}"),
            starting("Norma 43", "11\\d{30}[12]\\d{17}"),
            starting("MT942", "(?s).*:34F:"),
            starting("IIF", "!(TRNS|HDR)\\t"));

    private ForeignFormat() {}

    /** If reading the file is refused, the refusal also says what the file is, where that is known. */
    public static <T> T naming(byte[] file, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            throw named(refusal, file);
        }
    }

    private static Refusal named(Refusal refusal, byte[] file) {
        String start = new String(file, 0, Math.min(file.length, START), StandardCharsets.ISO_8859_1);
        return BY_START.entrySet().stream()
                .filter(format -> format.getValue().matcher(start).lookingAt())
                .map(Map.Entry::getKey)
                .sorted()
                .findFirst()
                .map(format -> Refusal.of(List.of(
                        refusal.violations().get(0),
                        Violation.of("FILE.FOREIGN_FORMAT").at("file").with("format", format))))
                .orElse(refusal);
    }

    private static Map.Entry<String, Pattern> starting(String name, String pattern) {
        return Map.entry(name, Pattern.compile(pattern));
    }
}
