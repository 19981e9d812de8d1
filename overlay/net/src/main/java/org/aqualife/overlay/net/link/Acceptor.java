package org.aqualife.overlay.net.link;

import com.esotericsoftware.kryonet.Connection;
import com.esotericsoftware.kryonet.Listener;
import com.esotericsoftware.kryonet.Server;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aqualife.overlay.net.log.ThrottledWarning;
import org.aqualife.overlay.net.rate.InboundLimiter;
import org.tinylog.Logger;

/** Listens at one address, and pumps all the connections that come in there on one thread. */
final class Acceptor {
    private static final int UNTIL_WOKEN = Integer.MAX_VALUE;
    private static final long CLOSE_MILLIS = 100;

    private final Framing framing = Framing.forListener();
    private final Server server = new Server(Framing.BUFFER_BYTES, Framing.BUFFER_BYTES, framing);
    private final Map<Connection, SocketPipe> pipes = new HashMap<>();
    private final ThrottledWarning failures = new ThrottledWarning();
    private final Thread thread = new Thread(this::run, "aqualife-accept");
    private volatile boolean closing;

    Acceptor(InetSocketAddress address, InboundLimiter limiter, Pipe.Events events) throws IOException {
        try {
            server.bind(address, null);
        } catch (IOException | RuntimeException e) {
            server.dispose();
            throw e;
        }
        server.addListener(new Listener() {
            @Override
            public void connected(Connection connection) {
                InetSocketAddress remote = connection.getRemoteAddressTCP();
                if (remote == null || !limiter.admit(remote.getAddress())) {
                    connection.close();
                } else {
                    SocketPipe.disableTimeOuts(connection);
                    SocketPipe pipe = new SocketPipe(thread, remote.getAddress(), true);
                    pipes.put(connection, pipe);
                    events.opened(pipe);
                }
            }

            @Override
            public void received(Connection connection, Object object) {
                SocketPipe pipe = pipes.get(connection);
                if (pipe != null && object instanceof byte[] packet) {
                    pipe.receive(connection, packet, events);
                }
            }

            @Override
            public void disconnected(Connection connection) {
                SocketPipe pipe = pipes.remove(connection);
                if (pipe != null) {
                    events.closed(pipe, framing.takeEnd());
                }
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    private void run() {
        while (!closing) {
            try {
                server.update(UNTIL_WOKEN);
                Thread.interrupted();
                for (Connection connection : List.copyOf(pipes.keySet())) {
                    SocketPipe pipe = pipes.get(connection);
                    if (pipe != null) {
                        pipe.flush(connection);
                    }
                }
            } catch (IOException | RuntimeException e) {
                failures.log("Serving connections failed", e);
            }
        }
        try {
            server.dispose();
        } catch (IOException e) {
            Logger.debug(e, "The listening socket did not close cleanly");
        }
    }

    /** Waits a moment for the port to be free. */
    void close() {
        closing = true;
        thread.interrupt();
        try {
            thread.join(CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
