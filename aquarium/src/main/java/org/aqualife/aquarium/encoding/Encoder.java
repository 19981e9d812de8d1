package org.aqualife.aquarium.encoding;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.aquarium.water.Side;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.PeerId;
import org.jspecify.annotations.Nullable;

/** Writes what a {@link Decoder} reads. */
public final class Encoder {
    private ByteBuffer out = ByteBuffer.allocate(128);

    public Encoder putByte(int value) {
        room(Byte.BYTES).put((byte) value);
        return this;
    }

    public Encoder putBoolean(boolean value) {
        return putByte(value ? 1 : 0);
    }

    public Encoder putLong(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    public Encoder putBytes(Bytes value) {
        if (value.size() > Character.MAX_VALUE) {
            throw new IllegalArgumentException(value + " do not fit into one field");
        }
        room(Character.BYTES + value.size()).putChar((char) value.size()).put(value.toBuffer());
        return this;
    }

    /** Writes no length, so a reader must know where the value ends. */
    public Encoder putRest(Bytes value) {
        room(value.size()).put(value.toBuffer());
        return this;
    }

    public Encoder putText(String value) {
        return putBytes(Bytes.ofText(value));
    }

    /** A fish is one field, so that a later release can append to it. */
    public Encoder putFish(Fish fish) {
        return putBytes(new Encoder()
                .putLong(fish.id().value())
                .putLong(fish.generation())
                .putBytes(fish.look().encode())
                .putText(fish.name())
                .putLong(fish.maker())
                .putText(fish.makerName())
                .putTexts(fish.journey())
                .putLong(fish.life().ageSeconds())
                .putByte(fish.life().meals())
                .putLong(fish.life().lastMeal())
                .putRest(fish.appended())
                .toBytes());
    }

    public Encoder putSide(Side side) {
        return putByte(side == Side.LEFT ? 0 : 1);
    }

    public Encoder putPeerId(PeerId id) {
        return putLong(id.identity()).putLong(id.incarnation());
    }

    public Encoder putContact(Contact tank) {
        putPeerId(tank.id()).putLong(tank.key().subnet()).putLong(tank.key().seat());
        putText(tank.name()).putByte(tank.addresses().size());
        tank.addresses()
                .forEach(
                        address -> putText(address.host()).room(Character.BYTES).putChar((char) address.port()));
        return this;
    }

    /** Not for one that stands for a block. */
    public Encoder putEntry(Entry entry) {
        Hash name = entry.name();
        putLong(name.first()).putLong(name.second()).putLong(name.third()).putLong(name.fourth());
        return putLong(entry.version().major())
                .putLong(entry.version().minor())
                .putBytes(entry.value())
                .putLong(entry.rank());
    }

    public <T> Encoder putOptional(@Nullable T value, BiConsumer<Encoder, T> put) {
        putBoolean(value != null);
        if (value != null) {
            put.accept(this, value);
        }
        return this;
    }

    public Encoder putPose(Pose pose) {
        for (float value :
                new float[] {pose.x(), pose.y(), pose.depth(), pose.heading(), pose.pitch(), pose.speed(), pose.beat()
                }) {
            room(Float.BYTES).putFloat(value);
        }
        return this;
    }

    public Bytes toBytes() {
        return Bytes.of(Arrays.copyOf(out.array(), out.position()));
    }

    private Encoder putTexts(List<String> texts) {
        putByte(texts.size());
        texts.forEach(this::putText);
        return this;
    }

    private ByteBuffer room(int size) {
        if (out.remaining() < size) {
            out = ByteBuffer.allocate(2 * (out.position() + size)).put(out.flip());
        }
        return out;
    }
}
