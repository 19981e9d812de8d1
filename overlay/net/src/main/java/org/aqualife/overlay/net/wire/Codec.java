package org.aqualife.overlay.net.wire;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.host.Message;

/** Encodes messages, each behind its type id, and bare records. Safe to share between threads. */
public final class Codec {
    /** The largest payload, and room for the contacts and keys that a message wraps round it. */
    public static final int MAX_BYTES = Overlay.MAX_PAYLOAD + 4096;

    private final Map<Integer, Class<? extends Message>> types;
    private final Map<Class<?>, Integer> ids = new HashMap<>();

    public Codec(Map<Integer, Class<? extends Message>> types) {
        this.types = Map.copyOf(types);
        types.forEach((id, type) -> {
            if (ids.put(type, id) != null) {
                throw new IllegalArgumentException(type.getName() + " has two type ids");
            }
        });
    }

    /** The overlay's own messages. */
    public static Codec standard() {
        return new Codec(MessageTypes.BY_ID);
    }

    /** Throws an unchecked exception if the message has no type id, or is larger than {@link #MAX_BYTES}. */
    public byte[] encode(Message message) {
        Integer id = ids.get(message.getClass());
        if (id == null) {
            throw new IllegalArgumentException(message.getClass().getName() + " has no type id");
        }
        Output out = output();
        out.writeVarInt(id, true);
        Shapes.of(message.getClass()).write(out, message);
        return out.toBytes();
    }

    /** Empty if the type id is unknown, as that of a later release's message is. */
    public Optional<Message> decode(byte[] bytes) throws MalformedException {
        try {
            Input in = input(bytes);
            Class<? extends Message> type = types.get(in.readVarInt(true));
            return type == null ? Optional.empty() : Optional.of(readAll(in, type));
        } catch (RuntimeException e) {
            throw new MalformedException(e);
        }
    }

    /** A record's fields without a type id, for places where both ends know what comes. */
    public static byte[] pack(Record value) {
        Output out = output();
        Shapes.of(value.getClass()).write(out, value);
        return out.toBytes();
    }

    public static <T extends Record> T unpack(byte[] bytes, Class<T> type) throws MalformedException {
        try {
            return readAll(input(bytes), type);
        } catch (RuntimeException e) {
            throw new MalformedException(e);
        }
    }

    private static <T> T readAll(Input in, Class<T> type) {
        T value = type.cast(Objects.requireNonNull(Shapes.of(type).read(in)));
        if (in.position() != in.limit()) {
            throw new IllegalArgumentException("bytes are left over after a " + type.getSimpleName());
        }
        return value;
    }

    private static Output output() {
        return new Output(128, MAX_BYTES);
    }

    private static Input input(byte[] bytes) {
        Input in = new Input(bytes);
        in.setMaxArraySize(MAX_BYTES);
        return in;
    }
}
