package org.crewbook.ledger.domain.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Money;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.TextRule;

/**
 * A line of a bank statement.
 *
 * @param amount negative for money that left the bank account
 * @param details who paid or was paid, and what they wrote
 */
public record BankLine(LocalDate date, Money amount, String details) {

    private static final TextRule DETAILS = TextRule.line("details", 0, 1000);

    public BankLine {
        details = DETAILS.shorten(details.replaceAll("[\\s\\p{Z}\\p{Cc}]+", " ").strip());
    }

    /**
     * What each line is known by when it turns up again in an overlapping statement. Two coffees on one day are alike in
     * every way, so lines that are alike are also numbered.
     */
    public static List<String> fingerprints(String bank, List<BankLine> lines) {
        Map<String, Integer> seen = new HashMap<>();
        List<String> fingerprints = new ArrayList<>();
        for (BankLine line : lines) {
            String alike = String.join(
                    "|",
                    Folding.of(bank),
                    line.date().toString(),
                    line.amount().toString(),
                    MatchingService.squeezed(line.details()));
            fingerprints.add(Secrets.hash(alike + "|" + seen.merge(alike, 1, Integer::sum)));
        }
        return fingerprints;
    }
}
