package org.aqualife.aquarium.saving;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.aqualife.overlay.Bytes;

/** What every saved file has round its content: "AQLF", a format byte, the content, and a CRC-32 of all that. */
final class Envelope {
    static final int FORMAT = 1;

    private static final int MAGIC = 0x41514C46;
    private static final int HEAD = Integer.BYTES + 1;

    private Envelope() {}

    static Bytes wrap(Bytes content) {
        ByteBuffer out = ByteBuffer.allocate(HEAD + content.size() + Integer.BYTES);
        out.putInt(MAGIC).put((byte) FORMAT).put(content.toBuffer());
        return Bytes.of(out.putInt(checksum(out.array())).array());
    }

    /**
     * Takes the content out. The checksum comes first, so that a flipped bit is not taken for a newer release.
     *
     * @throws IllegalArgumentException if the file is damaged
     */
    static Bytes unwrap(String name, Bytes file) throws NewerFormatException {
        ByteBuffer in = file.toBuffer();
        byte[] bytes = file.toArray();
        int end = bytes.length - Integer.BYTES;
        if (end < HEAD || in.getInt(0) != MAGIC) {
            throw new IllegalArgumentException("it is not a file of Aqualife's");
        }
        if (in.getInt(end) != checksum(bytes)) {
            throw new IllegalArgumentException("its checksum is wrong");
        }
        int format = Byte.toUnsignedInt(in.get(Integer.BYTES));
        if (format > FORMAT) {
            throw new NewerFormatException(name, format);
        }
        return Bytes.of(Arrays.copyOfRange(bytes, HEAD, end));
    }

    private static int checksum(byte[] file) {
        CRC32 crc = new CRC32();
        crc.update(file, 0, file.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
