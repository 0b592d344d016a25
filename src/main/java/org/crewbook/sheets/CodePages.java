package org.crewbook.sheets;

import com.ibm.icu.text.CharsetDetector;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.shared.Violation;

/** Guesses the code page of a file that is not Unicode. */
public final class CodePages {
    /** Those in which the spreadsheets and banks of our languages' countries save. */
    public static final List<String> ALL = List.of(
            "windows-1252",
            "windows-1254",
            "windows-31j",
            "windows-1250",
            "windows-1251",
            "windows-1256",
            "GBK",
            "x-windows-949",
            "x-MacRoman",
            "IBM850");

    private static final List<String> LATIN =
            List.of("windows-1252", "windows-1254", "x-MacRoman", "IBM850", "windows-1250");
    private static final Map<String, String> DETECTED_AS =
            Map.of("Shift_JIS", "windows-31j", "GB18030", "GBK", "EUC-KR", "x-windows-949");
    private static final Map<String, String> CORE_OF = Map.of("GBK", "GB2312", "x-windows-949", "EUC-KR");
    private static final String USUAL =
            "àáâãäåæçèéêëìíîïñòóôõöøùúûüßœğışąćęłńśźżčěřšůžőűÀÁÄÅÇÈÉÑÖØÜİŞĞŁŚŻ’‘“”„–—…€£°²³·•«»¿¡\u00a0";
    private static final int HEAD = 4096;
    private static final int SAMPLE = 16_384;
    private static final double CONVINCING = 0.8;
    private static final double IN_RUNS = 0.3;

    private CodePages() {}

    static Charset named(String name) {
        if (!ALL.contains(name)) {
            throw Violation.of("FIELD.NOT_ONE_OF")
                    .at("encoding")
                    .with("choices", String.join(", ", ALL))
                    .refusal();
        }
        return Charset.forName(name);
    }

    /**
     * By the headers first. Then a few accented names among English words are too little for letter counts, so the Latin
     * page that gives the most usual letters wins; and only text that is not Latin at all goes to ICU's detector.
     */
    static List<Charset> likeliestFirst(byte[] file, ToIntFunction<List<String>> sense) {
        byte[] words = wordsBeyondAscii(file);
        List<String> latin = LATIN.stream()
                .sorted(Comparator.comparingDouble(name -> -usualShare(words, name)))
                .toList();
        Stream<String> others = Stream.concat(
                        Arrays.stream(new CharsetDetector().setText(words).detectAll())
                                .map(match -> DETECTED_AS.getOrDefault(match.getName(), match.getName())),
                        Stream.of("windows-31j"))
                .filter(name -> ALL.contains(name) && !LATIN.contains(name) && isEveryday(words, name));
        boolean isLatin = usualShare(words, latin.get(0)) >= CONVINCING && shareInRuns(words) < IN_RUNS;
        return Stream.of(isLatin ? Stream.<String>empty() : others, latin.stream(), ALL.stream())
                .flatMap(names -> names)
                .distinct()
                .map(Charset::forName)
                .sorted(Comparator.comparingInt(charset -> -sense.applyAsInt(
                        List.of(new String(file, 0, Math.min(file.length, HEAD), charset).split("[,;\\t|\"\\r\\n]")))))
                .toList();
    }

    /** The Chinese and Korean pages decode nearly any bytes, but the wrong ones into characters that nobody writes. */
    private static boolean isEveryday(byte[] words, String codePage) {
        String core = CORE_OF.get(codePage);
        if (core == null) {
            return true;
        }
        CharsetEncoder everyday = Charset.forName(core).newEncoder();
        return new String(words, Charset.forName(codePage))
                        .chars()
                        .filter(character -> character > Byte.MAX_VALUE)
                        .map(character -> everyday.canEncode((char) character)
                                        && !(core.equals("EUC-KR") && Character.isIdeographic(character))
                                ? 1
                                : 0)
                        .average()
                        .orElse(1)
                > CONVINCING;
    }

    private static byte[] wordsBeyondAscii(byte[] file) {
        ByteArrayOutputStream words = new ByteArrayOutputStream();
        int start = 0;
        boolean beyond = false;
        for (int index = 0; index <= file.length && words.size() < SAMPLE; index++) {
            if (index == file.length || (file[index] >= 0 && file[index] < '@')) {
                if (beyond) {
                    words.write(file, start, Math.min(index - start, SAMPLE));
                    words.write(' ');
                }
                start = index + 1;
                beyond = false;
            } else {
                beyond |= file[index] < 0;
            }
        }
        return words.toByteArray();
    }

    /** A capital straight after a small letter is not usual. */
    private static double usualShare(byte[] words, String codePage) {
        String text = " " + new String(words, Charset.forName(codePage));
        return IntStream.range(1, text.length())
                .filter(index -> text.charAt(index) > Byte.MAX_VALUE)
                .map(index -> USUAL.indexOf(text.charAt(index)) >= 0
                                && !(Character.isUpperCase(text.charAt(index))
                                        && Character.isLowerCase(text.charAt(index - 1)))
                        ? 1
                        : 0)
                .average()
                .orElse(1);
    }

    private static double shareInRuns(byte[] words) {
        return IntStream.range(1, words.length - 1)
                .filter(index -> words[index] < 0)
                .map(index -> words[index - 1] < 0 && words[index + 1] < 0 ? 1 : 0)
                .average()
                .orElse(0);
    }
}
