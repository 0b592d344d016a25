package org.crewbook.sheets;

import java.util.regex.Pattern;
import org.crewbook.shared.Unit;

/** What people typed, and units, as an hledger journal can hold them. */
public final class HledgerText {

    // Two spaces end an account's name, a semicolon starts a comment, and a colon makes a sub-account.
    private static final Pattern SPECIAL = Pattern.compile("[\\s\\p{Z}\\p{C}:;|]+");

    private HledgerText() {}

    public static String plain(String typed) {
        return SPECIAL.matcher(typed).replaceAll(" ").strip();
    }

    public static String commodity(Unit unit) {
        return unit.code().matches("[A-Z]{3}") ? unit.code() : '"' + unit.code() + '"';
    }
}
