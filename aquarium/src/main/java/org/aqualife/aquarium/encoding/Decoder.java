package org.aqualife.aquarium.encoding;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Life;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.aquarium.water.Side;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Version;
import org.jspecify.annotations.Nullable;

/**
 * Reads what an {@link Encoder} wrote, and leaves alone whatever a later release has appended. Every method throws
 * {@link IllegalArgumentException} for bytes that make no sense, and none allocates more than it was given.
 */
public final class Decoder {
    private static final int MAX_TEXT_BYTES = 4 * Contact.MAX_NAME_LENGTH;

    /** With the longest names and look, a fish's record still fits into an entry of the store. */
    private static final int MAX_APPENDED_BYTES = 256;

    private final ByteBuffer in;

    public Decoder(Bytes bytes) {
        in = bytes.toBuffer();
    }

    /** From 0 to 255. */
    public int getByte() {
        return Byte.toUnsignedInt(need(Byte.BYTES).get());
    }

    public boolean getBoolean() {
        return getByte() != 0;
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
        String decoded = text.toText();
        if (!Bytes.ofText(decoded).equals(text)) {
            throw new IllegalArgumentException("a text is not UTF-8");
        }
        return decoded;
    }

    public Fish getFish() {
        Decoder fields = new Decoder(getBytes());
        FishId id = new FishId(fields.getLong());
        long generation = fields.getLong();
        return new Fish(
                id,
                Look.decode(fields.getBytes()),
                fields.getText(),
                fields.getLong(),
                fields.getText(),
                generation,
                fields.getList(Decoder::getText),
                fields.hasMore() ? new Life(fields.getLong(), fields.getByte(), fields.getLong()) : Life.GROWN,
                fields.getAppended());
    }

    public Side getSide() {
        return getByte() == 0 ? Side.LEFT : Side.RIGHT;
    }

    public PeerId getPeerId() {
        return new PeerId(getLong(), getLong());
    }

    public Contact getContact() {
        return new Contact(
                getPeerId(),
                new Key(getLong(), getLong()),
                getText(),
                getList(each -> new Address(getText(), need(Character.BYTES).getChar())));
    }

    public Entry getEntry() {
        return new Entry(
                new Hash(getLong(), getLong(), getLong(), getLong()),
                new Version(getLong(), getLong()),
                getBytes(),
                0,
                getLong());
    }

    public <T> @Nullable T getOptional(Function<Decoder, T> get) {
        return getBoolean() ? get.apply(this) : null;
    }

    public boolean hasMore() {
        return in.hasRemaining();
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

    private Bytes getAppended() {
        if (in.remaining() > MAX_APPENDED_BYTES) {
            throw new IllegalArgumentException(in.remaining() + " bytes are more than any release appends to a fish");
        }
        byte[] rest = new byte[in.remaining()];
        in.get(rest);
        return Bytes.of(rest);
    }

    private <T> List<T> getList(Function<Decoder, T> get) {
        List<T> list = new ArrayList<>();
        for (int count = getByte(); count > 0; count--) {
            list.add(get.apply(this));
        }
        return list;
    }

    private ByteBuffer need(int size) {
        if (in.remaining() < size) {
            throw new IllegalArgumentException("the data ends " + (size - in.remaining()) + " bytes early");
        }
        return in;
    }
}
