package org.aqualife.overlay.net.link;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aqualife.overlay.net.rate.InboundLimiter;

/** The listening sockets of one node. May be used from any thread. */
public final class ListeningPort implements AutoCloseable {
    private final Pipe.Events events;
    private final Map<InetSocketAddress, Acceptor> acceptors = new HashMap<>();
    private final InboundLimiter limiter = new InboundLimiter(LinkLimits.CONNECTIONS_PER_SECOND);
    private boolean closed;

    ListeningPort(Pipe.Events events) {
        this.events = events;
    }

    /** Listens at these addresses and no others. Those that are in use already keep their connections. */
    public synchronized void listen(List<InetSocketAddress> addresses) throws IOException {
        for (InetSocketAddress old : List.copyOf(acceptors.keySet())) {
            if (!addresses.contains(old)) {
                acceptors.remove(old).close();
            }
        }
        for (InetSocketAddress address : addresses) {
            if (!closed && !acceptors.containsKey(address)) {
                acceptors.put(address, new Acceptor(address, limiter, events));
            }
        }
    }

    /** A flood from unknown hosts does not keep this one out. */
    void addMember(InetAddress host) {
        limiter.addMember(host);
    }

    @Override
    public synchronized void close() {
        closed = true;
        acceptors.values().forEach(Acceptor::close);
        acceptors.clear();
    }
}
