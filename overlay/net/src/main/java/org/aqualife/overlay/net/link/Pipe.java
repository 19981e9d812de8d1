package org.aqualife.overlay.net.link;

import java.net.InetAddress;

/** A connection that carries packets in order: over TCP, or through a relay. */
sealed interface Pipe permits SocketPipe, Tunnel {
    /** What becomes of a pipe. */
    interface Events {
        void opened(Pipe pipe);

        void received(Pipe pipe, byte[] frame);

        void closed(Pipe pipe, End end);
    }

    enum End {
        /** The host answered the dial with a reset: nothing listens there. */
        REFUSED,
        /** The dial led nowhere. */
        UNREACHABLE,
        /** It was open, and is no longer. */
        BROKEN,
        /** What came in was not a frame. */
        GARBLED
    }

    /** The host at the other end of the socket, which for a tunnel is the relay's. */
    InetAddress remote();

    boolean isInbound();

    boolean isClosing();

    /** The sender keeps this within {@link LinkLimits#QUEUE_BYTES}. */
    int queuedBytes();

    void send(byte[] frame);

    void close();

    /** The other end has shown the key. Call it before sending what that end waits for. */
    default void authenticated() {}
}
