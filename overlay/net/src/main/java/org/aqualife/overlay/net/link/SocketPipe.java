package org.aqualife.overlay.net.link;

import com.esotericsoftware.kryonet.Connection;
import java.net.InetAddress;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * One TCP connection, as the event loop sees it. Only the thread that pumps a KryoNet connection ever touches it,
 * because closing one from outside can deadlock. KryoNet hides its selector, so that thread is woken by an interrupt.
 */
final class SocketPipe implements Pipe {
    private final Thread pump;
    private final InetAddress remote;
    private final boolean inbound;
    private final Queue<byte[]> outbox = new ConcurrentLinkedQueue<>();
    private final AtomicInteger queuedBytes = new AtomicInteger();
    private volatile boolean closing;
    private volatile boolean authenticated;

    /** Only the pump uses it. */
    private int handshakePacketsLeft;

    SocketPipe(Thread pump, InetAddress remote, boolean inbound) {
        this.pump = pump;
        this.remote = remote;
        this.inbound = inbound;
        // A dialler sends a hello and then waits. A listener sends a challenge and a hello.
        handshakePacketsLeft = inbound ? 1 : 2;
    }

    /** KryoNet's time-outs follow the wall clock, which may jump. */
    static void disableTimeOuts(Connection connection) {
        connection.setTimeout(0);
        connection.setKeepAliveTCP(0);
    }

    @Override
    public InetAddress remote() {
        return remote;
    }

    @Override
    public boolean isInbound() {
        return inbound;
    }

    @Override
    public boolean isClosing() {
        return closing;
    }

    @Override
    public int queuedBytes() {
        return queuedBytes.get();
    }

    @Override
    public void send(byte[] frame) {
        queuedBytes.addAndGet(frame.length);
        outbox.add(frame);
        pump.interrupt();
    }

    /** What the socket takes at once is still sent. */
    @Override
    public void close() {
        closing = true;
        pump.interrupt();
    }

    @Override
    public void authenticated() {
        authenticated = true;
    }

    /** Called by the pump. Passes a packet on, unless it is more than a stranger may send. */
    void receive(Connection connection, byte[] packet, Events events) {
        if (!authenticated && (handshakePacketsLeft-- <= 0 || packet.length > LinkLimits.HELLO_BYTES)) {
            closing = true;
        }
        if (closing) {
            // KryoNet reads for as long as there is input, so a flood would never get to the next flush.
            flush(connection);
        } else {
            events.received(this, packet);
        }
    }

    /** Called by the pump. Hands KryoNet only what fits, since an overflow would corrupt its buffer. */
    void flush(Connection connection) {
        boolean last = closing;
        for (byte[] frame = outbox.peek(); frame != null && connection.isConnected(); frame = outbox.peek()) {
            if (connection.getTcpWriteBufferSize() + Framing.HEADER_BYTES + frame.length > Framing.BUFFER_BYTES) {
                break;
            }
            outbox.remove();
            queuedBytes.addAndGet(-frame.length);
            connection.sendTCP(frame);
        }
        if (last) {
            connection.close();
        }
    }
}
