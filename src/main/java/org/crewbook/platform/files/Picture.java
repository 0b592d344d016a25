package org.crewbook.platform.files;

import static java.util.Objects.requireNonNullElse;

import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.filters.Canvas;
import net.coobird.thumbnailator.geometry.Positions;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.ExifUtils;
import net.coobird.thumbnailator.util.exif.Orientation;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;

/** An uploaded picture, drawn again as a small JPEG. Only its pixels survive: no script, and no place where it was taken. */
public final class Picture {
    public static final int MEGABYTES = 15;
    private static final int MEGAPIXELS = 64;
    private static final int LONGEST_SIDE = 900;
    private static final int LONGEST_SIDE_READ = 30_000;
    private static final double QUALITY = 0.85;
    private static final Set<String> FORMATS = Set.of("jpeg", "png", "gif", "webp");

    static {
        // Inside the jar, the JDK's first look for readers misses the libraries' own.
        ImageIO.scanForPlugins();
    }

    private final byte[] jpeg;

    private Picture(byte[] jpeg) {
        this.jpeg = jpeg;
    }

    /** Decoding is slow, so it comes before any transaction. One at a time bounds the memory that it takes. */
    public static Picture of(byte[] file) {
        return of(file, LONGEST_SIDE);
    }

    public static synchronized Picture of(byte[] file, int longestSide) {
        try (ImageInputStream content = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(content);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            if (reader == null || !FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                throw FileRefusals.of("PICTURE.UNKNOWN");
            }
            try {
                reader.setInput(content);
                return new Picture(redrawn(inColour(read(reader)), orientationIn(file), longestSide));
            } finally {
                reader.dispose();
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            // Decoders meet a damaged file with any exception at all.
            throw damaged();
        }
    }

    public byte[] jpeg() {
        return jpeg.clone();
    }

    /** The size is in the header, so a small file that claims a vast picture is refused unread. */
    private static BufferedImage read(ImageReader reader) throws IOException {
        int longest = Math.max(reader.getWidth(0), reader.getHeight(0));
        if (longest > LONGEST_SIDE_READ || (long) reader.getWidth(0) * reader.getHeight(0) > MEGAPIXELS * 1_000_000L) {
            throw Violation.of("PICTURE.TOO_MANY_PIXELS")
                    .at("file")
                    .with("megapixels", MEGAPIXELS)
                    .with("side", LONGEST_SIDE_READ)
                    .refusal();
        }
        int step = Math.max(1, longest / (2 * LONGEST_SIDE));
        ImageReadParam fewerPixels = reader.getDefaultReadParam();
        fewerPixels.setSourceSubsampling(step, step, 0, 0);
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        BufferedImage image = reader.read(0, fewerPixels);
        // A JPEG that breaks off is only warned of, and comes out half grey.
        if (warnings.stream().anyMatch(warning -> warning.matches("(?is).*(truncated|premature end).*"))) {
            throw damaged();
        }
        return image;
    }

    /** Java takes grey with transparency for linear light, and would wash it out. */
    private static BufferedImage inColour(BufferedImage image) {
        if (image.getColorModel().getNumComponents() != 2) {
            return image;
        }
        BufferedImage colour = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        int surplusBits = image.getColorModel().getComponentSize(0) - Byte.SIZE;
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                int grey = image.getRaster().getSample(x, y, 0) >> surplusBits;
                colour.setRGB(
                        x,
                        y,
                        new Color(grey, grey, grey, image.getRaster().getSample(x, y, 1) >> surplusBits).getRGB());
            }
        }
        return colour;
    }

    private static byte[] redrawn(BufferedImage image, Orientation orientation, int longestSide) throws IOException {
        double scale = Math.min(1, (double) longestSide / Math.max(image.getWidth(), image.getHeight()));
        int width = (int) Math.max(1, Math.round(image.getWidth() * scale));
        int height = (int) Math.max(1, Math.round(image.getHeight() * scale));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Thumbnails.of(image)
                .forceSize(width, height)
                .imageType(BufferedImage.TYPE_INT_ARGB)
                .addFilter(new Canvas(width, height, Positions.CENTER, Color.WHITE))
                .addFilter(ExifFilterUtils.getFilterForOrientation(orientation))
                .outputFormat("jpg")
                .outputQuality(QUALITY)
                .toOutputStream(out);
        return out.toByteArray();
    }

    /** A phone stores a photo as its sensor saw it, and notes which way up it was held. */
    private static Orientation orientationIn(byte[] file) {
        try (ImageInputStream content = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            return JPEGSegmentUtil.readSegments(content, JPEG.APP1, "Exif").stream()
                    .findFirst()
                    .map(Picture::orientationIn)
                    .orElse(Orientation.TOP_LEFT);
        } catch (IOException | RuntimeException noNote) {
            return Orientation.TOP_LEFT;
        }
    }

    private static Orientation orientationIn(JPEGSegment exif) {
        try (InputStream data = exif.segmentData()) {
            return requireNonNullElse(ExifUtils.getOrientationFromExif(data.readAllBytes()), Orientation.TOP_LEFT);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Refusal damaged() {
        return FileRefusals.of("PICTURE.DAMAGED");
    }
}
