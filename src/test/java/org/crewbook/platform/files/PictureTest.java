package org.crewbook.platform.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.testing.Refusals.assertRefused;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class PictureTest {
    /** Red on the left, and on the right nothing: black, or see-through in a PNG. */
    public static byte[] drawn(String format, int width, int height) throws IOException {
        BufferedImage image = new BufferedImage(
                width, height, format.equals("png") ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, width / 2)
                .forEach(x -> IntStream.range(0, height).forEach(y -> image.setRGB(x, y, 0xffff0000)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, format, out);
        return out.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({"png, 1800, 600, 900, 300", "jpg, 40, 20, 40, 20", "gif, 4000, 1, 900, 1"})
    void shrinksButNeverEnlarges(String format, int width, int height, int newWidth, int newHeight) throws IOException {
        BufferedImage kept = kept(drawn(format, width, height));

        assertThat(List.of(kept.getWidth(), kept.getHeight())).containsExactly(newWidth, newHeight);
    }

    @Test
    void greyWithTransparencyKeepsItsShade() throws IOException {
        BufferedImage grey = ImageTypeSpecifier.createGrayscale(8, DataBuffer.TYPE_BYTE, false, false)
                .createBufferedImage(1, 1);
        grey.getRaster().setPixel(0, 0, new int[] {128, 255});
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(grey, "png", out);

        assertThat(kept(out.toByteArray()).getRGB(0, 0)).isEqualTo(0xff808080);
    }

    @Test
    void whatWasSeeThroughIsWhite() throws IOException {
        assertThat(kept(drawn("png", 64, 64)).getRGB(60, 30)).isEqualTo(0xffffffff);
    }

    @Test
    void aPhotoIsTurnedTheWayItWasHeldAndLosesItsNotes() throws IOException {
        byte[] plain = drawn("jpg", 64, 32);
        byte[] turnRight = HexFormat.of()
                .parseHex(
                        "ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000" + "00000000");
        byte[] photo = ByteBuffer.allocate(plain.length + turnRight.length)
                .put(plain, 0, 2)
                .put(turnRight)
                .put(plain, 2, plain.length - 2)
                .array();

        BufferedImage kept = kept(photo);

        assertThat(List.of(kept.getWidth(), kept.getHeight())).containsExactly(32, 64);
        assertThat(kept.getRGB(16, 5) >> 16 & 0xff).isGreaterThan(200);
        assertThat(new String(Picture.of(photo).jpeg(), StandardCharsets.ISO_8859_1))
                .doesNotContain("Exif");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg"})
    void refusesOneThatBreaksOff(String format) throws IOException {
        byte[] whole = drawn(format, 800, 800);

        assertRefused(() -> Picture.of(Arrays.copyOf(whole, whole.length / 2)), "PICTURE.DAMAGED");
    }

    @Test
    void refusesOtherFilesAndAVastPictureUnread() throws IOException {
        byte[] vast = ByteBuffer.wrap(drawn("png", 2, 2))
                .putInt(16, 20_000)
                .putInt(20, 20_000)
                .array();

        assertRefused(() -> Picture.of("<svg onload='alert(1)'/>".getBytes(UTF_8)), "PICTURE.UNKNOWN");
        assertRefused(() -> Picture.of(vast), "PICTURE.TOO_MANY_PIXELS");
    }

    private static BufferedImage kept(byte[] file) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(Picture.of(file).jpeg()));
    }
}
