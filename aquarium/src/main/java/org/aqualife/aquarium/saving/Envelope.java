package org.aqualife.aquarium.saving;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.zip.CRC32;
import org.aqualife.overlay.Bytes;

/** What every saved file has round its content: "AQLF", a format byte, the content, and a CRC-32 of all that. */
final class Envelope {
    static final int FORMAT = 1;

    private static final int MAGIC = 0x41514C46;
    private static final int HEAD = Integer.BYTES + 1;

    private Envelope() {}

    static Bytes wrap(Bytes content) {
        return wrap(new ArrayDeque<>(List.of(content)));
    }

    /** Uses the parts up, so that a large file is never in memory more than twice. */
    static Bytes wrap(Queue<Bytes> parts) {
        ByteBuffer out =
                ByteBuffer.allocate(HEAD + parts.stream().mapToInt(Bytes::size).sum() + Integer.BYTES);
        out.putInt(MAGIC).put((byte) FORMAT);
        while (!parts.isEmpty()) {
            out.put(parts.remove().toBuffer());
        }
        return Bytes.of(out.putInt(checksum(out)).array());
    }

    /**
     * Takes the content out. The checksum comes first, so that a flipped bit is not taken for a newer release.
     *
     * @throws IllegalArgumentException if the file is damaged
     */
    static Bytes unwrap(String name, Bytes file) throws NewerFormatException {
        ByteBuffer in = file.toBuffer();
        int end = file.size() - Integer.BYTES;
        if (end < HEAD || in.getInt(0) != MAGIC) {
            throw new IllegalArgumentException("it is not a file of Aqualife's");
        }
        if (in.getInt(end) != checksum(in)) {
            throw new IllegalArgumentException("its checksum is wrong");
        }
        int format = Byte.toUnsignedInt(in.get(Integer.BYTES));
        if (format > FORMAT) {
            throw new NewerFormatException(name, format);
        }
        byte[] content = new byte[end - HEAD];
        in.get(HEAD, content);
        return Bytes.of(content);
    }

    private static int checksum(ByteBuffer file) {
        CRC32 crc = new CRC32();
        crc.update(file.slice(0, file.limit() - Integer.BYTES));
        return (int) crc.getValue();
    }
}
