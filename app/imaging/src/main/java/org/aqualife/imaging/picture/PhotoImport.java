package org.aqualife.imaging.picture;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.aqualife.imaging.paint.Raster;
import org.aqualife.imaging.picture.UnusablePictureException.Reason;

/** The way in for a PNG or JPEG photo. Its size and header are checked before any pixel is decoded. */
public final class PhotoImport {
    public static final int MAX_MEGABYTES = 40;
    public static final int MAX_MEGAPIXELS = 65;
    /** A decoder holds whole rows, however few of their pixels are wanted. */
    public static final int MAX_SIDE = 16_000;

    /** The cut-out's distances are tuned for photos of this size. */
    private static final int WORKING_SIDE = 800;
    /** The decoder skips pixels down to this size. Averaging does the rest, and removes the camera's noise. */
    private static final int DECODED_SIDE = 2 * WORKING_SIDE;

    private PhotoImport() {}

    /**
     * The drawing in the bytes of a PNG or JPEG file: upright, without its background, and trimmed.
     * {@link PictureFormat#encode} makes a fish's picture of it.
     */
    public static Raster cutOut(byte[] file) throws UnusablePictureException {
        return Cutout.of(read(file)).orElseThrow(() -> new UnusablePictureException(Reason.NO_DRAWING));
    }

    /** The same for a file on disk, which is not read if it is too large. */
    public static Raster cutOut(Path file) throws UnusablePictureException {
        // Opening a pipe or a device might never return.
        if (!Files.isRegularFile(file)) {
            throw new UnusablePictureException(Reason.CANNOT_OPEN);
        }
        try {
            checkSize(Files.size(file));
            return cutOut(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UnusablePictureException(Reason.CANNOT_OPEN, e);
        }
    }

    /** The whole picture, upright and at the working size. */
    static Raster read(byte[] file) throws UnusablePictureException {
        checkSize(file.length);
        try (ImageInputStream in = new ByteArrayImageStream(file)) {
            BufferedImage decoded = decode(readerFor(in), in);
            Raster photo = new Raster(decoded.getWidth(), decoded.getHeight());
            photo.paint(0, 0, 1, brush -> brush.drawImage(decoded, 0, 0, null));
            return Orientation.upright(photo.fitted(WORKING_SIDE, WORKING_SIDE), file);
        } catch (IOException e) {
            throw new UnusablePictureException(Reason.DAMAGED, e);
        }
    }

    private static void checkSize(long bytes) throws UnusablePictureException {
        if (bytes > MAX_MEGABYTES * 1_000_000L) {
            throw new UnusablePictureException(Reason.TOO_MANY_BYTES);
        }
    }

    private static ImageReader readerFor(ImageInputStream in) throws IOException, UnusablePictureException {
        for (String format : in.length() < 8 ? List.<String>of() : List.of("png", "jpeg")) {
            ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
            if (reader.getOriginatingProvider().canDecodeInput(in)) {
                return reader;
            }
            reader.dispose();
        }
        throw new UnusablePictureException(Reason.NOT_PNG_OR_JPEG);
    }

    private static BufferedImage decode(ImageReader reader, ImageInputStream in) throws UnusablePictureException {
        try {
            reader.setInput(in, true, true);
            int side = Math.max(reader.getWidth(0), reader.getHeight(0));
            if (side > MAX_SIDE || (long) reader.getWidth(0) * reader.getHeight(0) > MAX_MEGAPIXELS * 1_000_000L) {
                throw new UnusablePictureException(Reason.TOO_MANY_PIXELS);
            }
            // Of a JPEG that stops short the decoder only warns, and makes the rest grey.
            AtomicBoolean truncated = new AtomicBoolean();
            reader.addIIOReadWarningListener((source, warning) -> {
                if (warning.startsWith("Truncated")) {
                    truncated.set(true);
                }
            });
            ImageReadParam sparse = reader.getDefaultReadParam();
            int step = (side + DECODED_SIDE - 1) / DECODED_SIDE;
            sparse.setSourceSubsampling(step, step, 0, 0);
            BufferedImage decoded = reader.read(0, sparse);
            if (truncated.get()) {
                throw new UnusablePictureException(Reason.DAMAGED);
            }
            return decoded;
        } catch (IOException | RuntimeException e) {
            throw new UnusablePictureException(Reason.DAMAGED, e);
        } finally {
            reader.dispose();
        }
    }
}
