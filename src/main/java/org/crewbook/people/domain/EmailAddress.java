package org.crewbook.people.domain;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/** An e-mail address as it was typed. Two that differ only in case are the same address. */
public record EmailAddress(String text) {

    public static final TextRule TEXT = TextRule.line("email", 0, 254);
    private static final String ATOM = "[^\\s\\p{Z}\\p{C}@.,;:<>()\\[\\]\\\\\"]+";
    private static final String DOTTED = ATOM + "(\\." + ATOM + ")*";
    private static final Pattern SHAPE = Pattern.compile(DOTTED + "@" + DOTTED);

    /** Reads an address that may be left empty. */
    public static Optional<EmailAddress> typed(@Nullable String typed) {
        String text = TEXT.accept(typed);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        if (!SHAPE.matcher(text).matches()) {
            throw PeopleRefusals.notAnEmail();
        }
        return Optional.of(new EmailAddress(text));
    }

    /** For another's word about an address, where {@code maıl.org} must not pass for {@code mail.org}. Only A to Z may differ in case. */
    public boolean isExactly(String other) {
        return Pattern.compile(text, Pattern.LITERAL | Pattern.CASE_INSENSITIVE)
                .matcher(other)
                .matches();
    }

    /** The form in which addresses are compared. İ, I, ı and i are one letter, as Turkish pairs them differently. */
    public String key() {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace('İ', 'i')
                .replace('ı', 'i')
                .toLowerCase(Locale.ROOT);
    }
}
