package org.aqualife.overlay.net.discovery;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.log.ThrottledWarning;
import org.aqualife.overlay.net.rate.InboundLimiter;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Sends datagrams to the local subnets, and hears those of the other peers of this world. */
public final class Broadcast implements AutoCloseable {
    /** It is called by the threads that read the sockets. */
    public interface Listener {
        void heard(InetAddress source, Contact from, Message message);

        default void rejected(InetAddress source, Datagrams.Fault fault) {}

        /** The system would not send on this adapter. It is called by the thread that sends. */
        default void refused(String adapter, IOException cause) {}
    }

    /** From one host, and twice as many at once: fifty peers on it may all answer a call. */
    private static final int DATAGRAMS_PER_SECOND = 500;

    private final PeerId self;
    private final int port;
    private final Datagrams datagrams;
    private final Listener listener;
    private final Map<Datagrams.Fault, ThrottledWarning> rejections = new EnumMap<>(Datagrams.Fault.class);
    private final ThrottledWarning unsent = new ThrottledWarning();
    private final ThrottledWarning unopened = new ThrottledWarning();
    private final ThrottledWarning unread = new ThrottledWarning();
    private final InboundLimiter limiter = new InboundLimiter(DATAGRAMS_PER_SECOND);
    private volatile @Nullable BroadcastSockets sockets;
    private boolean closed;

    public Broadcast(PeerId self, int port, Datagrams datagrams, Listener listener) {
        this.self = self;
        this.port = port;
        this.datagrams = datagrams;
        this.listener = listener;
        for (Datagrams.Fault fault : Datagrams.Fault.values()) {
            rejections.put(fault, new ThrottledWarning());
        }
    }

    /** Replaces the sockets with those that suit these adapters. It lists adapters: keep it off the event loop. */
    public void use(Adapters adapters) {
        // Opened outside the lock, for which close() must not have to wait long.
        BroadcastSockets fresh = new BroadcastSockets(adapters, port, unopened);
        if (!install(fresh)) {
            fresh.close();
            return;
        }
        for (DatagramChannel receiver : fresh.receivers) {
            Thread thread = new Thread(() -> listen(receiver), "aqualife-broadcast");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private synchronized boolean install(BroadcastSockets fresh) {
        if (closed) {
            return false;
        }
        BroadcastSockets old = sockets;
        sockets = fresh;
        if (old != null) {
            old.close();
        }
        return true;
    }

    /** False if some socket could not be opened, so that {@link #use} is worth another try. */
    public boolean isComplete() {
        BroadcastSockets current = sockets;
        return current != null && current.isComplete();
    }

    /** Never blocks: a datagram that the system has no room for is lost, as any may be. */
    public void send(Contact from, Message message) {
        BroadcastSockets current = sockets;
        if (current == null) {
            return;
        }
        byte[] datagram = datagrams.seal(from, message);
        for (BroadcastSockets.Sender sender : current.senders) {
            try {
                sender.channel().send(ByteBuffer.wrap(datagram), sender.destination());
            } catch (IOException e) {
                unsent.log("Could not broadcast to " + sender.destination() + ": " + e);
                listener.refused(sender.adapter(), e);
            }
        }
    }

    private void listen(DatagramChannel receiver) {
        ByteBuffer buffer = ByteBuffer.allocate(Datagrams.MAX_BYTES);
        while (receiver.isOpen()) {
            try {
                InetSocketAddress source = (InetSocketAddress) receiver.receive(buffer.clear());
                // A read that was under way outlives the close, and the new socket has the same datagram.
                if (receiver.isOpen() && limiter.admit(source.getAddress())) {
                    hear(source, Arrays.copyOf(buffer.array(), buffer.position()));
                }
            } catch (IOException e) {
                Logger.debug("A UDP socket failed or was closed: {}", e);
            } catch (RuntimeException e) {
                unread.log("A datagram could not be handled", e);
            }
        }
    }

    private void hear(InetSocketAddress source, byte[] datagram) {
        try {
            datagrams
                    .open(datagram)
                    .filter(heard -> !heard.from().id().equals(self))
                    .ifPresent(heard -> {
                        limiter.addMember(source.getAddress());
                        listener.heard(source.getAddress(), heard.from(), heard.message());
                    });
        } catch (Datagrams.Rejected e) {
            listener.rejected(source.getAddress(), e.fault);
            ThrottledWarning warning = rejections.get(e.fault);
            // Worlds side by side are normal, and no cause for a warning.
            if (warning != null && e.fault != Datagrams.Fault.OTHER_WORLD) {
                warning.log("Ignored a datagram from " + source + ": " + e.getMessage());
            }
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (sockets != null) {
            sockets.close();
            sockets = null;
        }
    }
}
