package org.aqualife.overlay.net.bootstrap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.adapter.IpStack;
import org.aqualife.overlay.net.bootstrap.Outcome.Answer;
import org.aqualife.overlay.net.bootstrap.Outcome.Failure;

/** One request to one address, on a socket of its own. It blocks. */
final class Exchange {
    private static final int SENDS = 3;

    private final Request request;
    private final InetSocketAddress server;
    private Failure failure = Failure.SILENT;

    Exchange(Request request, InetSocketAddress server) {
        this.request = request;
        this.server = server;
    }

    Outcome run(Adapters adapters, long millis) {
        if (!IpStack.supports(server.getAddress())) {
            return Failure.NO_ROUTE;
        }
        if (!adapters.mayDial(server)) {
            return Failure.OTHER_ADAPTER;
        }
        try (DatagramSocket socket = new DatagramSocket(source(adapters))) {
            // Only a connected socket learns that the port is closed.
            socket.connect(server);
            byte[] bytes = request.encode();
            for (int sent = 0; sent < SENDS; sent++) {
                socket.send(new DatagramPacket(bytes, bytes.length, server));
                Optional<Reply> reply = await(socket, millis / SENDS);
                if (reply.isPresent()) {
                    return new Answer(reply.get().contacts());
                }
                // Only an unconnected one hears a server that replies from another of its addresses.
                socket.disconnect();
            }
            return failure;
        } catch (PortUnreachableException e) {
            return Failure.REFUSED;
        } catch (IOException | UncheckedIOException e) {
            return Failure.NO_ROUTE;
        }
    }

    /** The server lists the source, so it must be an address that the peer listens on. */
    private InetSocketAddress source(Adapters adapters) throws IOException {
        if (!adapters.confined()) {
            return new InetSocketAddress(0);
        }
        try (DatagramSocket probe = new DatagramSocket()) {
            // Connecting sends nothing, and shows which of the adapter's addresses the route uses.
            probe.connect(server);
            return new InetSocketAddress(probe.getLocalAddress(), 0);
        }
    }

    private Optional<Reply> await(DatagramSocket socket, long millis) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        for (long left = millis; left > 0; left = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime())) {
            DatagramPacket packet = new DatagramPacket(new byte[Reply.MAX_BYTES], Reply.MAX_BYTES);
            socket.setSoTimeout((int) left);
            try {
                socket.receive(packet);
            } catch (SocketTimeoutException e) {
                break;
            }
            Optional<Reply> reply =
                    Reply.decode(ByteBuffer.wrap(packet.getData(), 0, packet.getLength()), server.getAddress());
            if (reply.isPresent() && reply.get().id() == request.id()) {
                return reply;
            }
            if (reply.isEmpty() && server.equals(packet.getSocketAddress())) {
                failure = Failure.FOREIGN;
            }
        }
        return Optional.empty();
    }
}
