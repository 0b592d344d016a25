package org.crewbook.shared;

import com.ibm.icu.text.Normalizer2;
import java.util.Locale;
import java.util.regex.Pattern;

/** Brings text to the form in which it is searched and compared: no case, no accents, no full-width letters. */
public final class Folding {

    // The accents of Latin, Greek and Cyrillic, and the vowel points of Hebrew and Arabic. The marks of Japanese and
    // the Indic scripts make different letters, so they stay.
    private static final Pattern ACCENTS =
            Pattern.compile("[\\u0300-\\u036f\\u0591-\\u05bd\\u0610-\\u061a\\u0640\\u064b-\\u065f\\u0670]");

    private Folding() {}

    public static String of(String text) {
        if (text.chars().allMatch(character -> character <= Byte.MAX_VALUE)) {
            return text.toLowerCase(Locale.ROOT);
        }
        String decomposed = Normalizer2.getNFDInstance()
                .normalize(Normalizer2.getNFKCCasefoldInstance().normalize(text));
        return Normalizer2.getNFCInstance()
                .normalize(ACCENTS.matcher(decomposed).replaceAll(""))
                .replace('ı', 'i')
                .replace('ø', 'o')
                .replace('ł', 'l')
                .replace('đ', 'd')
                .replace("æ", "ae")
                .replace("œ", "oe");
    }
}
