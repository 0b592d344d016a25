package org.crewbook.platform.pages;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wording;

/** One entry of a menu. */
public record Choice(String value, String label) {

    /** Every constant of an enum, labelled by the message {@code <prefix><CONSTANT>}. */
    public static List<Choice> ofAll(Enum<?>[] constants, String prefix, Wording wording) {
        return Arrays.stream(constants)
                .map(constant -> new Choice(constant.name(), wording.text(prefix + constant.name())))
                .toList();
    }

    /** A menu in the reader's dictionary order, after an empty entry that stands for none of them. */
    public static List<Choice> menu(String none, Stream<Choice> choices, Locale language) {
        return Stream.concat(Stream.of(new Choice("", none)), choices.sorted(Languages.byName(language, Choice::label)))
                .toList();
    }
}
