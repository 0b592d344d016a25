package org.crewbook.ledger.infrastructure.bank;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.Sheet;

/** A QIF file, laid out as a table: like a CSV file, it does not say how its dates and amounts are written. */
final class QifStatement {

    private static final Pattern START =
            Pattern.compile("\\A\\s*+!(Type:|Account|Option:|Clear:)", Pattern.CASE_INSENSITIVE);
    private static final Pattern MOVEMENTS =
            Pattern.compile("!Type:\\s*(Bank|Cash|CCard|Oth [AL])", Pattern.CASE_INSENSITIVE);
    private static final List<String> HEADERS = List.of("Date", "Amount", "Payee", "Memo", "Reference");

    private QifStatement() {}

    static boolean startsLike(String start) {
        return START.matcher(start).find();
    }

    /** Lists of accounts, categories and investments are passed over, and a split counts as its whole. */
    static CsvStatement tableOf(String text, List<Violation> warnings) {
        List<Sheet.Row> rows = new ArrayList<>();
        Map<Character, String> fields = new HashMap<>();
        boolean movements = false;
        long number = 0;
        long start = 1;
        for (String written : text.lines().toList()) {
            String line = written.strip();
            number++;
            start = fields.isEmpty() ? number : start;
            if (line.startsWith("!")) {
                movements = MOVEMENTS.matcher(line).matches();
            } else if (line.startsWith("^")) {
                if (fields.getOrDefault('P', "").equalsIgnoreCase("Opening Balance")) {
                    warnings.add(Violation.of("BANK.NOT_A_MOVEMENT").with("line", start));
                } else if (!fields.isEmpty()) {
                    rows.add(rowOf(start, fields));
                }
                fields.clear();
            } else if (movements && !line.isEmpty()) {
                fields.putIfAbsent(line.charAt(0), line.substring(1));
            }
        }
        if (!fields.isEmpty()) {
            throw FileRefusals.malformed(start);
        }
        if (rows.isEmpty()) {
            throw FileRefusals.of("BANK.NO_LINES");
        }
        return new CsvStatement(HEADERS, HEADERS.size(), rows, "");
    }

    /** Quicken writes the 7th of February 2006 as {@code 2/ 7' 6}. */
    private static Sheet.Row rowOf(long line, Map<Character, String> fields) {
        String date = fields.getOrDefault('D', "")
                .replaceFirst("' ?(\\d)$", "'0$1")
                .replaceFirst("'(\\d\\d)$", "/20$1")
                .replace('\'', '/')
                .replace("/ ", "/");
        return new Sheet.Row(
                line,
                List.of(
                        date,
                        fields.getOrDefault('T', fields.getOrDefault('U', "")),
                        fields.getOrDefault('P', ""),
                        fields.getOrDefault('M', ""),
                        fields.getOrDefault('N', "")));
    }
}
