package org.aqualife.imaging.picture;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.aqualife.imaging.paint.Raster;
import org.aqualife.overlay.Bytes;

/**
 * A fish's picture as it travels between tanks, nose to the left. Version 1 is frozen:
 *
 * <pre>
 * version (1)  width (2)  height (2)  zlib stream
 * </pre>
 *
 * The stream holds four planes of premultiplied pixels: alpha, red, green and blue. Each byte is the difference from
 * the one before it. No image decoder ever sees another tank's bytes, and every tank gets the very same pixels.
 */
public final class PictureFormat {
    /** The longest side that a reader accepts. */
    public static final int MAX_SIDE = 512;

    /** What a writer keeps to, so that a picture crosses the network before its fish has crossed a screen. */
    static final int MAX_WRITTEN_BYTES = 96 * 1024;

    private static final int WRITTEN_SIDE = 448;
    private static final byte VERSION = 1;
    private static final int HEADER_BYTES = 5;
    private static final int PLANES = 4;

    private PictureFormat() {}

    /** Trims a picture, and shrinks it as far as its size in pixels and in bytes requires. */
    public static Bytes encode(Raster picture) {
        Raster whole = picture.trimmed();
        double side = Math.min(WRITTEN_SIDE, Math.max(whole.width(), whole.height()));
        Bytes encoded = write(whole.fitted(side, side));
        while (encoded.size() > MAX_WRITTEN_BYTES) {
            side *= 0.95 * Math.sqrt((double) MAX_WRITTEN_BYTES / encoded.size());
            encoded = write(whole.fitted(side, side));
        }
        return encoded;
    }

    /** Empty if the bytes are damaged, are of a later version, or show nothing. */
    public static Optional<Raster> decode(Bytes encoded) {
        ByteBuffer in = encoded.toBuffer();
        if (in.remaining() < HEADER_BYTES || in.get() != VERSION) {
            return Optional.empty();
        }
        int width = in.getShort();
        int height = in.getShort();
        if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
            return Optional.empty();
        }
        return inflate(in, PLANES * width * height)
                .map(planes -> assemble(planes, width, height))
                .filter(picture -> !picture.paintedArea(0, width).isEmpty());
    }

    private static Bytes write(Raster picture) {
        ByteBuffer planes = ByteBuffer.allocate(PLANES * picture.pixels().length);
        int before = 0;
        for (int shift = 24; shift >= 0; shift -= 8) {
            for (int pixel : picture.pixels()) {
                planes.put((byte) ((pixel >> shift) - before));
                before = pixel >> shift;
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(ByteBuffer.allocate(HEADER_BYTES)
                .put(VERSION)
                .putShort((short) picture.width())
                .putShort((short) picture.height())
                .array());
        Deflater deflater = new Deflater();
        deflater.setInput(planes.flip());
        deflater.finish();
        byte[] chunk = new byte[8192];
        while (!deflater.finished()) {
            out.write(chunk, 0, deflater.deflate(chunk));
        }
        deflater.end();
        return Bytes.of(out.toByteArray());
    }

    private static Optional<byte[]> inflate(ByteBuffer in, int size) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(in);
            // The spare byte shows up a stream that is too long, without inflating the rest of it.
            byte[] planes = new byte[size + 1];
            return inflater.inflate(planes) == size && inflater.finished() ? Optional.of(planes) : Optional.empty();
        } catch (DataFormatException damaged) {
            return Optional.empty();
        } finally {
            inflater.end();
        }
    }

    private static Raster assemble(byte[] planes, int width, int height) {
        Raster picture = new Raster(width, height);
        int[] pixels = picture.pixels();
        int value = 0;
        for (int shift = 24, from = 0; shift >= 0; shift -= 8) {
            for (int at = 0; at < pixels.length; at++) {
                value = (value + planes[from++]) & 0xff;
                // A colour above its alpha would overflow into the next channel when pixels are blended.
                pixels[at] |= (shift == 24 ? value : Math.min(value, pixels[at] >>> 24)) << shift;
            }
        }
        return picture;
    }
}
