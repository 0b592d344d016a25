package org.crewbook.ledger.domain.bank;

import java.time.LocalDate;
import java.util.regex.Pattern;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Money;
import org.crewbook.shared.TextRule;

/**
 * A line of a bank statement.
 *
 * @param amount negative for money that left the bank account
 * @param details who paid or was paid, and what they wrote
 */
public record BankLine(LocalDate date, Money amount, String details, LineMarks marks) {

    private static final TextRule DETAILS = TextRule.line("details", 0, 1000);
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");

    public BankLine {
        details = DETAILS.shorten(SPACE.matcher(details).replaceAll(" ").strip());
    }

    public BankLine(LocalDate date, Money amount, String details) {
        this(date, amount, details, LineMarks.NONE);
    }

    public BankLine marked(LineMarks others) {
        return new BankLine(date, amount, details, others);
    }

    public BankLine negated() {
        return new BankLine(date, amount.negated(), details, marks);
    }

    /** Banks drop and add spaces and hyphens, so only letters and digits are compared. */
    static String squeezed(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        Folding.of(text).codePoints().filter(Character::isLetterOrDigit).forEach(kept::appendCodePoint);
        return kept.toString();
    }
}
