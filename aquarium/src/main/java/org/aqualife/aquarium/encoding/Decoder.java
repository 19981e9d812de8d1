package org.aqualife.aquarium.encoding;

import java.nio.ByteBuffer;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;

/**
 * Reads what an {@link Encoder} wrote, and leaves alone whatever a later release has appended. Every method throws
 * {@link IllegalArgumentException} for bytes that make no sense, and none allocates more than it was given.
 */
public final class Decoder {
    private static final int MAX_TEXT_BYTES = 4 * Contact.MAX_NAME_LENGTH;

    private final ByteBuffer in;

    public Decoder(Bytes bytes) {
        in = bytes.toBuffer();
    }

    /** From 0 to 255. */
    public int getByte() {
        return Byte.toUnsignedInt(need(Byte.BYTES).get());
    }

    public long getLong() {
        return need(Long.BYTES).getLong();
    }

    public Bytes getBytes() {
        int size = need(Character.BYTES).getChar();
        need(size);
        byte[] content = new byte[size];
        in.get(content);
        return Bytes.of(content);
    }

    public String getText() {
        Bytes text = getBytes();
        if (text.size() > MAX_TEXT_BYTES) {
            throw new IllegalArgumentException("a text of " + text + " is longer than any name");
        }
        return text.toText();
    }

    public Fish getFish() {
        Decoder fields = new Decoder(getBytes());
        FishId id = new FishId(fields.getLong());
        long generation = fields.getLong();
        return new Fish(
                id, Look.decode(fields.getBytes()), fields.getText(), fields.getLong(), fields.getText(), generation);
    }

    public Pose getPose() {
        need(7 * Float.BYTES);
        return new Pose(
                in.getFloat(),
                in.getFloat(),
                in.getFloat(),
                in.getFloat(),
                in.getFloat(),
                in.getFloat(),
                in.getFloat());
    }

    private ByteBuffer need(int size) {
        if (in.remaining() < size) {
            throw new IllegalArgumentException("the data ends " + (size - in.remaining()) + " bytes early");
        }
        return in;
    }
}
