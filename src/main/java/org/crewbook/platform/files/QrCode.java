package org.crewbook.platform.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A QR code, its quiet margin included. Its error correction is level M, which the EPC's codes for payments require. */
public final class QrCode {

    private static final int PIXELS_PER_MODULE = 6;
    private static final int BLACK = 0xff000000;
    private static final int WHITE = 0xffffffff;

    private final BitMatrix modules;

    private QrCode(BitMatrix modules) {
        this.modules = modules;
    }

    /** It holds the text's UTF-8 bytes. Naming the encoding would add an ECI segment, which not every banking app reads. */
    public static QrCode of(String text) {
        String bytes = new String(text.getBytes(UTF_8), ISO_8859_1);
        try {
            return new QrCode(new QRCodeWriter()
                    .encode(
                            bytes,
                            BarcodeFormat.QR_CODE,
                            0,
                            0,
                            Map.of(EncodeHintType.ERROR_CORRECTION, ErrorCorrectionLevel.M)));
        } catch (WriterException tooLong) {
            throw new IllegalArgumentException(tooLong);
        }
    }

    /** The modules on each side. */
    public int size() {
        return modules.getWidth();
    }

    /** As an SVG path, in a square of {@link #size}. */
    public String path() {
        int size = size();
        return IntStream.range(0, size * size)
                .filter(index -> modules.get(index % size, index / size))
                .mapToObj(index -> "M" + index % size + " " + index / size + "h1v1h-1z")
                .collect(Collectors.joining());
    }

    public byte[] png() {
        int side = size() * PIXELS_PER_MODULE;
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_BINARY);
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                image.setRGB(x, y, modules.get(x / PIXELS_PER_MODULE, y / PIXELS_PER_MODULE) ? BLACK : WHITE);
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return png.toByteArray();
    }
}
