package org.aqualife.overlay.net.wire;

import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.aqualife.overlay.Bytes;
import org.jspecify.annotations.Nullable;

/** The shapes that have no parts. */
enum Scalar implements Shape {
    BOOLEAN(boolean.class, Boolean.class),
    BYTE(byte.class, Byte.class),
    SHORT(short.class, Short.class),
    CHAR(char.class, Character.class),
    INT(int.class, Integer.class),
    LONG(long.class, Long.class),
    FLOAT(float.class, Float.class),
    DOUBLE(double.class, Double.class),
    TEXT(String.class, String.class),
    BYTES(Bytes.class, Bytes.class);

    private final Class<?> plain;
    private final Class<?> boxed;

    Scalar(Class<?> plain, Class<?> boxed) {
        this.plain = plain;
        this.boxed = boxed;
    }

    static @Nullable Scalar of(Class<?> type) {
        for (Scalar scalar : values()) {
            if (type == scalar.plain || type == scalar.boxed) {
                return scalar;
            }
        }
        return null;
    }

    /** Reads how many things follow. Each takes at least a byte, so a count beyond the input is refused here. */
    static int readCount(Input in) {
        int count = in.readVarInt(true);
        if (count < 0 || count > in.limit() - in.position()) {
            throw new KryoException("a length of " + Integer.toUnsignedString(count) + " runs past the end");
        }
        return count;
    }

    @Override
    public void write(Output out, @Nullable Object value) {
        Objects.requireNonNull(value, "null in a field that is not @Nullable");
        switch (this) {
            case BOOLEAN -> out.writeBoolean((Boolean) value);
            case BYTE -> out.writeByte((Byte) value);
            case SHORT -> out.writeShort((Short) value);
            case CHAR -> out.writeChar((Character) value);
            case INT -> out.writeVarInt((Integer) value, false);
            case LONG -> out.writeVarLong((Long) value, false);
            case FLOAT -> out.writeFloat((Float) value);
            case DOUBLE -> out.writeDouble((Double) value);
            case TEXT -> writeRun(out, ((String) value).getBytes(StandardCharsets.UTF_8));
            case BYTES -> writeRun(out, ((Bytes) value).toArray());
        }
    }

    @Override
    public Object read(Input in) {
        return switch (this) {
            case BOOLEAN -> in.readBoolean();
            case BYTE -> in.readByte();
            case SHORT -> in.readShort();
            case CHAR -> in.readChar();
            case INT -> in.readVarInt(false);
            case LONG -> in.readVarLong(false);
            case FLOAT -> in.readFloat();
            case DOUBLE -> in.readDouble();
            case TEXT -> new String(in.readBytes(readCount(in)), StandardCharsets.UTF_8);
            case BYTES -> Bytes.of(in.readBytes(readCount(in)));
        };
    }

    private static void writeRun(Output out, byte[] run) {
        out.writeVarInt(run.length, true);
        out.writeBytes(run);
    }
}
