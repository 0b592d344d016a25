package org.crewbook.ledger.domain.bank;

import java.util.Locale;
import java.util.regex.Pattern;

/** Bank account numbers, which one bank writes as an IBAN in one format and in its own way in another. */
public final class AccountNumbers {

    public static final int LONGEST = 40;

    private static final int SHORTEST_TO_COMPARE = 5;

    /** In France, for one, they follow the account's own number. */
    private static final int CHECK_DIGITS = 2;

    private static final Pattern OTHER_SIGNS = Pattern.compile("[^A-Z0-9/]");
    private static final Pattern IBAN = Pattern.compile("[A-Z]{2}\\d\\d(?=[A-Z0-9]*\\d{5})[A-Z0-9]{11,30}");

    private AccountNumbers() {}

    public static String compact(String written) {
        String number = OTHER_SIGNS.matcher(written.toUpperCase(Locale.ROOT)).replaceAll("");
        return number.substring(0, Math.min(number.length(), LONGEST));
    }

    public static boolean looksLikeIban(String written) {
        return IBAN.matcher(written.replace(" ", "")).matches();
    }

    /** "37040044/532013000" is the account that DE89370400440532013000 names. */
    static boolean areSame(String one, String other) {
        return !one.isEmpty() && (one.equals(other) || isPartOf(one, other) || isPartOf(other, one));
    }

    private static boolean isPartOf(String local, String iban) {
        String own = local.substring(local.lastIndexOf('/') + 1).replaceFirst("^0+", "");
        return looksLikeIban(iban)
                && !looksLikeIban(local)
                && own.length() >= SHORTEST_TO_COMPARE
                && iban.indexOf(own, iban.length() - own.length() - CHECK_DIGITS) >= 0;
    }
}
