package org.aqualife.overlay.net.link;

import com.esotericsoftware.kryonet.Client;
import com.esotericsoftware.kryonet.Connection;
import com.esotericsoftware.kryonet.Listener;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.adapter.IpStack;
import org.tinylog.Logger;

/** Dials one address, and then pumps the connection, on a thread of its own. Closing the pipe also ends the dial. */
final class Dialler implements Runnable {
    private static final int UNTIL_WOKEN = Integer.MAX_VALUE;

    private final InetSocketAddress target;
    private final Adapters adapters;
    private final Pipe.Events events;
    private final Thread thread;
    private final SocketPipe pipe;

    private Dialler(InetSocketAddress target, Adapters adapters, Pipe.Events events) {
        this.target = target;
        this.adapters = adapters;
        this.events = events;
        thread = new Thread(this, "aqualife-link");
        thread.setDaemon(true);
        pipe = new SocketPipe(thread, target.getAddress(), false);
    }

    static SocketPipe dial(InetSocketAddress target, Adapters adapters, Pipe.Events events) {
        Dialler dialler = new Dialler(target, adapters, events);
        dialler.thread.start();
        return dialler.pipe;
    }

    @Override
    public void run() {
        Pipe.End end = Pipe.End.UNREACHABLE;
        try {
            // KryoNet loses the socket that it has opened if the address is of a family that the JVM lacks.
            if (IpStack.supports(target.getAddress()) && adapters.mayDial(target)) {
                try (OneThreadClient client = new OneThreadClient()) {
                    client.dial();
                    end = Pipe.End.BROKEN;
                    client.pump();
                }
            }
        } catch (IOException | RuntimeException e) {
            Logger.debug("The connection to {} ended: {}", target, e);
            if (end == Pipe.End.UNREACHABLE && e.getCause() instanceof ConnectException) {
                end = Pipe.End.REFUSED;
            }
        } finally {
            events.closed(pipe, end);
        }
    }

    /** Owns a KryoNet client, whose selector stays open until it is disposed of. */
    private final class OneThreadClient implements AutoCloseable {
        private boolean dialling;
        private boolean ended;

        private final Client client = new Client(Framing.BUFFER_BYTES, Framing.BUFFER_BYTES, Framing.forDialler()) {
            @Override
            public void close() {
                if (!dialling) {
                    ended = true;
                    super.close();
                }
            }
        };

        /**
         * Once TCP is up, KryoNet waits by the wall clock for a second thread to read the server's welcome, and closes
         * the connection if none does. Here it waits for no time and may not close, and the pump reads the welcome.
         */
        void dial() throws IOException {
            SocketPipe.disableTimeOuts(client);
            dialling = true;
            try {
                client.connect(Integer.MIN_VALUE, target.getAddress(), target.getPort());
            } catch (SocketTimeoutException connectedButNotYetWelcomed) {
                // As planned. A time-out of TCP itself comes wrapped in a plain IOException.
            } finally {
                dialling = false;
            }
        }

        void pump() throws IOException {
            client.addListener(new Listener() {
                @Override
                public void connected(Connection connection) {
                    events.opened(pipe);
                }

                @Override
                public void received(Connection connection, Object object) {
                    if (object instanceof byte[] packet) {
                        pipe.receive(connection, packet, events);
                    }
                }
            });
            for (pipe.flush(client); !ended; pipe.flush(client)) {
                client.update(UNTIL_WOKEN);
                Thread.interrupted();
            }
        }

        @Override
        public void close() throws IOException {
            client.dispose();
        }
    }
}
