package org.crewbook.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** The text of a file, whatever it was saved in. It is decoded as it is read, so a large one is in memory only once. */
public final class TextFile {
    private static final int SAMPLE = 4096;
    private static final char MARK = '\ufeff';

    private final byte[] bytes;
    private final Charset charset;
    private final boolean guessed;

    private TextFile(byte[] bytes, Charset charset, boolean guessed) {
        this.bytes = bytes;
        this.charset = charset;
        this.guessed = guessed;
    }

    public static TextFile of(byte[] bytes) {
        return of(bytes, null, cells -> 0);
    }

    /**
     * The code page is used only for a file that is not Unicode.
     *
     * @param sense how many of some words the caller knows; a code page in which the headers make sense comes first
     */
    public static TextFile of(byte[] bytes, @Nullable String codePage, ToIntFunction<List<String>> sense) {
        Optional<Charset> chosen = Fields.given(codePage).map(CodePages::named);
        Charset unicode = unicodeFormOf(bytes);
        if (isText(bytes, unicode)) {
            return new TextFile(bytes, unicode, false);
        }
        if (chosen.isEmpty() && unicode.equals(UTF_8)) {
            requireNotDamagedUtf8(bytes);
        }
        return chosen.map(List::of).orElseGet(() -> CodePages.likeliestFirst(bytes, sense)).stream()
                .filter(legacy -> isText(bytes, legacy))
                .findFirst()
                .map(legacy -> new TextFile(bytes, legacy, chosen.isEmpty()))
                .orElseThrow(() -> FileRefusals.of("FILE.NOT_TEXT"));
    }

    /** People must be told of a code page that was assumed. */
    public List<Violation> warnings() {
        return guessed ? List.of(Violation.of("FILE.ENCODING_GUESSED").with("encoding", charset.name())) : List.of();
    }

    /** From after any byte-order mark. */
    public BufferedReader reader() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), charset));
        do {
            reader.mark(1);
        } while (reader.read() == MARK);
        reader.reset();
        return reader;
    }

    /** The beginning, cut off anywhere. */
    public String start(int mostBytes) {
        return new String(bytes, 0, Math.min(bytes.length, mostBytes), charset).replace(String.valueOf(MARK), "");
    }

    /** All of it, with composed letters. For a file that is known to be small. */
    public String text() {
        return Normalizer.normalize(start(bytes.length).replace("\u001a", ""), Normalizer.Form.NFC);
    }

    public boolean isXml() {
        return start(SAMPLE).stripLeading().startsWith("<");
    }

    /** It looks only at the beginning, so the file need not be decoded to ask. */
    public static boolean startsLikeJson(byte[] bytes) {
        return new TextFile(bytes, unicodeFormOf(bytes), false)
                .start(SAMPLE)
                .matches("(?s)\\s*(\\{\\s*[\"}]|\\[\\s*[\\[{\"\\]]).*");
    }

    /** UTF-16 shows by its mark or, without one, by the zero in every other byte of its digits and separators. */
    private static Charset unicodeFormOf(byte[] bytes) {
        int start = bytes.length < Integer.BYTES ? 0 : ByteBuffer.wrap(bytes).getInt();
        if (start == MARK || start == Integer.reverseBytes(MARK)) {
            return Charset.forName("UTF-32");
        }
        if (start >>> Character.SIZE == MARK || start >>> Character.SIZE == Character.reverseBytes(MARK)) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, SAMPLE);
        IntStream.range(0, sample).filter(index -> bytes[index] == 0).forEach(index -> zeros[index % 2]++);
        if (Math.max(zeros[0], zeros[1]) > sample / 16) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return UTF_8;
    }

    /** One bad byte in a UTF-8 file must not turn every good letter in it into two wrong ones. */
    private static void requireNotDamagedUtf8(byte[] bytes) {
        long[] good = {0};
        long[] bad = {0};
        long[] line = {1};
        scan(bytes, UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE), character -> {
            if (character == '\ufffd') {
                bad[0]++;
            } else if (character > Byte.MAX_VALUE) {
                good[0]++;
            } else if (character == '\n' && bad[0] == 0) {
                line[0]++;
            }
            return true;
        });
        if (bad[0] > 0 && good[0] > bad[0]) {
            throw Violation.of("FILE.DAMAGED").at("file").with("line", line[0]).refusal();
        }
    }

    private static boolean isText(byte[] bytes, Charset charset) {
        return scan(bytes, charset.newDecoder(), character -> character != 0);
    }

    /** Returns whether every character could be decoded, and passed. */
    private static boolean scan(byte[] bytes, CharsetDecoder decoder, IntPredicate passes) {
        char[] buffer = new char[SAMPLE];
        try (Reader reader = new InputStreamReader(new ByteArrayInputStream(bytes), decoder)) {
            for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
                for (int index = 0; index < read; index++) {
                    if (!passes.test(buffer[index])) {
                        return false;
                    }
                }
            }
            return true;
        } catch (IOException notThisEncoding) {
            return false;
        }
    }
}
