package org.aqualife.installer;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import org.aqualife.imaging.fish.AppIcon;

/** The icon in each system's format. Those of Windows and macOS are containers of PNG pictures. */
final class Icons {
    private static final List<Integer> WINDOWS_SIZES = List.of(16, 32, 48, 256);
    private static final int ICO_HEADER_BYTES = 6;
    private static final int ICO_ENTRY_BYTES = 16;
    private static final Map<String, Integer> MAC_SIZES = new TreeMap<>(Map.of("ic07", 128, "ic08", 256, "ic09", 512));

    private Icons() {}

    static byte[] png(int size) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(AppIcon.paint(size).image(), "png", png);
        return png.toByteArray();
    }

    static byte[] ico() throws IOException {
        ByteBuffer directory = ByteBuffer.allocate(ICO_HEADER_BYTES + ICO_ENTRY_BYTES * WINDOWS_SIZES.size())
                .order(ByteOrder.LITTLE_ENDIAN);
        // A reserved word, then the type: an icon, not a cursor.
        directory.putShort((short) 0).putShort((short) 1).putShort((short) WINDOWS_SIZES.size());
        ByteArrayOutputStream pictures = new ByteArrayOutputStream();
        for (int size : WINDOWS_SIZES) {
            byte[] png = png(size);
            // A side of 256 is written as 0. Then no palette, one plane and 32 bits a pixel.
            directory
                    .put((byte) size)
                    .put((byte) size)
                    .putShort((short) 0)
                    .putShort((short) 1)
                    .putShort((short) 32);
            directory.putInt(png.length).putInt(directory.capacity() + pictures.size());
            pictures.writeBytes(png);
        }
        return ByteBuffer.allocate(directory.capacity() + pictures.size())
                .put(directory.array())
                .put(pictures.toByteArray())
                .array();
    }

    static byte[] icns() throws IOException {
        ByteArrayOutputStream pictures = new ByteArrayOutputStream();
        for (Map.Entry<String, Integer> size : MAC_SIZES.entrySet()) {
            pictures.writeBytes(chunk(size.getKey(), png(size.getValue())));
        }
        return chunk("icns", pictures.toByteArray());
    }

    /** The length counts the type and itself. */
    private static byte[] chunk(String type, byte[] content) {
        int length = type.length() + Integer.BYTES + content.length;
        return ByteBuffer.allocate(length)
                .put(type.getBytes(US_ASCII))
                .putInt(length)
                .put(content)
                .array();
    }
}
