package org.crewbook.people.domain;

import java.util.Locale;
import org.crewbook.shared.Fields;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** A password has 8 to 100 characters. Under 15 it needs three of: small letters, capitals, digits, anything else. */
public final class PasswordPolicy {

    private static final int SHORTEST = 8;
    private static final int LONGEST = 100;

    private static final int LONG_ENOUGH_ALONE = 15;
    private static final int CLASSES_NEEDED = 3;

    /** The lengths alone, for a form to check in the browser. */
    public static final TextRule LENGTH = TextRule.line("password", SHORTEST, LONGEST);

    private static final TextRule TEXT = TextRule.paragraphs("password", 0, LONGEST);

    private PasswordPolicy() {}

    /** Returns the password exactly as it was typed. */
    public static String accept(@Nullable String typed) {
        String password = Fields.required("password", typed);
        TEXT.accept(password);
        int length = password.codePointCount(0, password.length());
        long classes =
                password.codePoints().map(PasswordPolicy::classOf).distinct().count();
        if (password.isBlank() || length < SHORTEST || (length < LONG_ENOUGH_ALONE && classes < CLASSES_NEEDED)) {
            throw PeopleRefusals.weakPassword();
        }
        return password;
    }

    /** Also refuses what guessers try first: a common password, even with a symbol after it, and our own name with digits. */
    public static String accept(@Nullable String typed, CommonPasswords common) {
        String password = accept(typed);
        String small = password.toLowerCase(Locale.ROOT);
        String bare = small.replaceFirst("\\p{Punct}+$", "");
        if (common.contain(small)
                || (bare.length() >= SHORTEST && common.contain(bare))
                || bare.matches("crewbook\\W?\\d*")) {
            throw Violation.of("PASSWORD.TOO_WEAK")
                    .at("password")
                    .with(Violation.VARIANT, "COMMON")
                    .refusal();
        }
        return password;
    }

    /** Whether it is worth hashing what someone typed at sign-in. */
    public static boolean couldBeOne(String typed) {
        return !typed.isEmpty()
                && typed.codePointCount(0, typed.length()) <= LONGEST
                && typed.codePoints().noneMatch(character -> Character.getType(character) == Character.SURROGATE);
    }

    private static int classOf(int character) {
        int type = Character.getType(character);
        return switch (type) {
            case Character.LOWERCASE_LETTER, Character.UPPERCASE_LETTER, Character.DECIMAL_DIGIT_NUMBER -> type;
            default -> Character.OTHER_SYMBOL;
        };
    }
}
