package org.crewbook.people.domain.register;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * What the register says of a person. Any of it may be empty.
 *
 * @param leftOn the first day on which they are no longer a member
 * @param sharesContact whether other members see their e-mail address, phone and address
 */
public record RegisterEntry(
        String number,
        String phone,
        String address,
        @Nullable LocalDate joinedOn,
        @Nullable LocalDate leftOn,
        boolean sharesContact) {

    public static final RegisterEntry EMPTY = new RegisterEntry("", "", "", null, null, false);
    public static final TextRule NUMBER = TextRule.line("number", 0, 40);
    public static final TextRule PHONE = TextRule.line("phone", 0, 80);
    public static final TextRule ADDRESS = TextRule.paragraphs("address", 0, 500);
    private static final Pattern LAST_DIGITS = Pattern.compile("(.*?)([0-9]+)([^0-9]*)");

    public RegisterEntry {
        if (joinedOn != null && leftOn != null && leftOn.isBefore(joinedOn)) {
            throw Violation.of("PERSON.LEFT_BEFORE_JOINING")
                    .at("leftOn")
                    .with("joined", joinedOn)
                    .refusal();
        }
    }

    /** After {@code M-0099} comes {@code M-0100}. */
    public static String numberAfter(String number) {
        Matcher parts = LAST_DIGITS.matcher(number);
        if (!parts.matches()) {
            return "1";
        }
        String next = new BigInteger(parts.group(2)).add(BigInteger.ONE).toString();
        return parts.group(1)
                + "0".repeat(Math.max(0, parts.group(2).length() - next.length()))
                + next
                + parts.group(3);
    }
}
