package org.aqualife.overlay.net.link;

import com.esotericsoftware.kryonet.Connection;
import com.esotericsoftware.kryonet.FrameworkMessage;
import com.esotericsoftware.kryonet.KryoNetException;
import com.esotericsoftware.kryonet.Serialization;
import com.esotericsoftware.minlog.Log;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.aqualife.overlay.net.wire.Codec;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Has KryoNet carry opaque byte arrays, after the welcome that it cannot do without. Anything else ends the connection,
 * because KryoNet would read and skip it for as long as it kept coming, and serve no other connection meanwhile.
 */
final class Framing implements Serialization {
    /** The length and the kind. */
    static final int HEADER_BYTES = 3;

    /** KryoNet refuses a frame that declares more than its buffer holds. The slack is for Noise and the headers. */
    static final int BUFFER_BYTES = Codec.MAX_BYTES + 32 + LinkLimits.TUNNEL_OVERHEAD;

    private static final byte WELCOME = 0;
    static final byte DATA = 2;
    private static final byte[] SIGNATURE = {'A', 'Q', 'U', 'A', 1};

    private boolean welcomeDue;
    private boolean garbled;

    static {
        // KryoNet's errors are all about one connection, and a stranger can cause any number of them.
        Log.set(Log.LEVEL_WARN);
        Log.setLogger(new Log.Logger() {
            @Override
            public void log(int level, @Nullable String category, String message, @Nullable Throwable cause) {
                Logger.debug(cause, "KryoNet: {}", message);
            }
        });
    }

    private Framing(boolean welcomeDue) {
        this.welcomeDue = welcomeDue;
    }

    /** For one connection. */
    static Framing forDialler() {
        return new Framing(true);
    }

    /** For all the connections of one thread. */
    static Framing forListener() {
        return new Framing(false);
    }

    @Override
    public void write(Connection connection, ByteBuffer buffer, Object object) {
        if (object instanceof byte[] data) {
            buffer.put(DATA).put(data);
        } else if (object instanceof FrameworkMessage.RegisterTCP) {
            buffer.put(WELCOME).put(SIGNATURE);
        } else {
            throw new KryoNetException("not a frame of this protocol: " + object);
        }
    }

    @Override
    public Object read(@Nullable Connection connection, ByteBuffer buffer) {
        byte kind = buffer.get();
        byte[] rest = new byte[buffer.remaining()];
        buffer.get(rest);
        if (kind == DATA && !welcomeDue) {
            return rest;
        }
        if (kind == WELCOME && welcomeDue && Arrays.equals(rest, SIGNATURE)) {
            welcomeDue = false;
            return new FrameworkMessage.RegisterTCP();
        }
        garbled = true;
        throw new KryoNetException("not a frame of this protocol");
    }

    /** Why the connection that KryoNet has just closed ended, which it does not tell its listeners. */
    Pipe.End takeEnd() {
        Pipe.End end = garbled ? Pipe.End.GARBLED : Pipe.End.BROKEN;
        garbled = false;
        return end;
    }

    @Override
    public int getLengthLength() {
        return Short.BYTES;
    }

    @Override
    public void writeLength(ByteBuffer buffer, int length) {
        buffer.putShort((short) length);
    }

    @Override
    public int readLength(ByteBuffer buffer) {
        int length = Short.toUnsignedInt(buffer.getShort());
        garbled = length == 0 || length > BUFFER_BYTES;
        return length;
    }
}
