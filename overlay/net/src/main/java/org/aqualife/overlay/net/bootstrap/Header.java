package org.aqualife.overlay.net.bootstrap;

import java.nio.ByteBuffer;

/** How a datagram begins. The two kinds differ, so that two servers cannot be set to answer each other. */
enum Header {
    REQUEST('?'),
    REPLY('!');

    static final int BYTES = 6;

    private static final byte VERSION = 1;

    private final byte kind;

    Header(char kind) {
        this.kind = (byte) kind;
    }

    byte[] bytes() {
        return new byte[] {'A', 'Q', 'B', 'S', VERSION, kind};
    }

    /** Consumes the header if it is this one. */
    boolean read(ByteBuffer in) {
        if (in.remaining() < BYTES || !in.slice(in.position(), BYTES).equals(ByteBuffer.wrap(bytes()))) {
            return false;
        }
        in.position(in.position() + BYTES);
        return true;
    }
}
