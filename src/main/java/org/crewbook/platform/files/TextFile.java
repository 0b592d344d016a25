package org.crewbook.platform.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.CharsetDetector;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, whatever it was saved in.
 *
 * @param guessedEncoding the legacy code page that was assumed, if the bytes did not say; people must be told of it
 */
public record TextFile(String text, Optional<Charset> guessedEncoding) {

    /** The code pages in which the spreadsheets and banks of our languages' countries save. */
    public static final List<String> CODE_PAGES = List.of(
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

    private static final Map<String, String> DETECTED_AS = Map.of(
            "ISO-8859-9",
            "windows-1254",
            "Shift_JIS",
            "windows-31j",
            "ISO-8859-2",
            "windows-1250",
            "GB18030",
            "GBK",
            "EUC-KR",
            "x-windows-949");
    private static final char REPLACEMENT = '\ufffd';
    private static final int SAMPLE = 4096;

    /** The code page is used only for a file that is not Unicode. */
    public static TextFile of(byte[] bytes, @Nullable String codePage) {
        Optional<Charset> chosen = Fields.given(codePage).map(TextFile::codePage);
        Optional<String> unicode = decoded(bytes, unicodeFormOf(bytes));
        if (unicode.isEmpty() && chosen.isEmpty()) {
            requireNotDamagedUtf8(bytes);
        }
        Charset legacy = unicode.isPresent() ? UTF_8 : chosen.orElseGet(() -> guess(bytes));
        String text = unicode.or(() -> decoded(bytes, legacy))
                .filter(read -> read.indexOf('\0') < 0)
                .orElseThrow(() -> FileRefusals.of("FILE.NOT_TEXT"));
        String tidy = text.replace("\ufeff", "").replace("\u001a", "").replaceAll("\r+\n?", "\n");
        return new TextFile(
                Normalizer.normalize(tidy, Normalizer.Form.NFC),
                Optional.of(legacy).filter(assumed -> unicode.isEmpty() && chosen.isEmpty()));
    }

    public boolean isXml() {
        return text.stripLeading().startsWith("<");
    }

    /** UTF-16 shows by its mark or, without one, by the zero in every other byte of its digits and separators. */
    private static Charset unicodeFormOf(byte[] bytes) {
        int start = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (start == 0xfeff || start == 0xfffe) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, SAMPLE);
        IntStream.range(0, sample).filter(index -> bytes[index] == 0).forEach(index -> zeros[index % 2]++);
        if (Math.max(zeros[0], zeros[1]) > sample / 8) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return UTF_8;
    }

    /** One bad byte in a UTF-8 file must not turn every good letter in it into two wrong ones. */
    private static void requireNotDamagedUtf8(byte[] bytes) {
        String lenient = new String(bytes, UTF_8);
        long bad = lenient.chars().filter(character -> character == REPLACEMENT).count();
        if (bad > 0
                && lenient.chars()
                                .filter(character -> character > Byte.MAX_VALUE)
                                .count()
                        > 2 * bad) {
            throw Violation.of("FILE.DAMAGED")
                    .at("file")
                    .with(
                            "line",
                            lenient.substring(0, lenient.indexOf(REPLACEMENT) + 1)
                                    .lines()
                                    .count())
                    .refusal();
        }
    }

    private static Charset guess(byte[] bytes) {
        return Arrays.stream(new CharsetDetector().setText(bytes).detectAll())
                .map(match -> match.getName().equals("ISO-8859-1")
                        ? CODE_PAGES.get(0)
                        : DETECTED_AS.getOrDefault(match.getName(), match.getName()))
                .filter(CODE_PAGES::contains)
                .map(Charset::forName)
                .filter(candidate -> decoded(bytes, candidate).isPresent())
                .findFirst()
                .orElseGet(() -> Charset.forName(CODE_PAGES.get(0)));
    }

    private static Charset codePage(String name) {
        if (!CODE_PAGES.contains(name)) {
            throw Violation.of("FIELD.NOT_ONE_OF")
                    .at("encoding")
                    .with("choices", String.join(", ", CODE_PAGES))
                    .refusal();
        }
        return Charset.forName(name);
    }

    private static Optional<String> decoded(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException notThisOne) {
            return Optional.empty();
        }
    }
}
