package org.crewbook.shared;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a piece of typed text must be like. Lengths count Unicode code points, so an emoji is one character; a column
 * therefore needs twice the maximum, as H2 counts UTF-16 units.
 */
public record TextRule(String field, int minimum, int maximum, boolean multiline) {

    private static final Pattern INVISIBLE = Pattern.compile("[\\s\\p{Z}\\p{Cf}\\u115f\\u1160\\u2800\\u3164\\uffa0]*+");

    public static TextRule line(String field, int minimum, int maximum) {
        return new TextRule(field, minimum, maximum, false);
    }

    public static TextRule paragraphs(String field, int minimum, int maximum) {
        return new TextRule(field, minimum, maximum, true);
    }

    /** Returns the text as it is stored: a line without surrounding space, paragraphs with plain line feeds. */
    public String accept(@Nullable String typed) {
        String text = tidy(requireNonNullElse(typed, ""));
        int length = text.codePointCount(0, text.length());
        if (length > maximum) {
            throw Violation.of("FIELD.TOO_LONG")
                    .at(field)
                    .with("maximum", maximum)
                    .with("length", length)
                    .refusal();
        }
        if (text.codePoints().anyMatch(this::isForbidden)) {
            throw Violation.of("FIELD.CONTROL_CHARACTER").at(field).refusal();
        }
        if (minimum > 0 && isInvisible(text)) {
            throw Fields.missing(field);
        }
        if (length < minimum) {
            throw Violation.of("FIELD.TOO_SHORT")
                    .at(field)
                    .with("minimum", minimum)
                    .refusal();
        }
        return text;
    }

    /** Whether it would look like nothing at all. */
    public static boolean isInvisible(String text) {
        return INVISIBLE.matcher(text).matches();
    }

    /** For text that the program puts together itself, where losing the end does no harm. */
    public String shorten(String text) {
        return text.codePointCount(0, text.length()) <= maximum
                ? text
                : text.substring(0, text.offsetByCodePoints(0, maximum - 1)) + "…";
    }

    private String tidy(String text) {
        return multiline ? text.replace("\r\n", "\n").replace('\r', '\n') : text.strip();
    }

    private boolean isForbidden(int character) {
        if (character == '\t' || (multiline && character == '\n')) {
            return false;
        }
        return Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE;
    }
}
