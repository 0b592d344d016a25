package org.crewbook.people.web.profile;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A QR code as an SVG path, in a square of so many modules, its quiet margin included. */
public record QrCode(int size, String path) {
    static QrCode of(String text) {
        try {
            BitMatrix modules = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0);
            int size = modules.getWidth();
            return new QrCode(
                    size,
                    IntStream.range(0, size * size)
                            .filter(index -> modules.get(index % size, index / size))
                            .mapToObj(index -> "M" + index % size + " " + index / size + "h1v1h-1z")
                            .collect(Collectors.joining()));
        } catch (WriterException tooLong) {
            throw new IllegalArgumentException(tooLong);
        }
    }
}
