package org.aqualife.bootstrap;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.net.bootstrap.Reply;
import org.aqualife.overlay.net.bootstrap.Request;

/** Answers requests on one thread. It sends nothing but replies, each to its request's source, and logs nothing. */
final class Server {
    private static final long SCAN_MILLIS = 5_000;

    private final Sockets sockets;
    private final ContactCache cache = new ContactCache();
    private final Throttle throttle = new Throttle();
    private final ByteBuffer datagram = ByteBuffer.allocate(Request.BYTES);
    private final long origin = System.nanoTime();

    Server(Sockets sockets) {
        this.sockets = sockets;
    }

    /** Until the thread is interrupted. */
    void serve() throws IOException {
        long nextScan = 0;
        while (!Thread.currentThread().isInterrupted()) {
            if (now() >= nextScan) {
                sockets.followAdapters();
                nextScan = now() + SCAN_MILLIS;
            }
            sockets.await(SCAN_MILLIS, this::serveOne);
        }
    }

    private void serveOne(DatagramChannel channel) {
        try {
            if (channel.receive(datagram.clear()) instanceof InetSocketAddress from) {
                Optional<Reply> reply =
                        Request.decode(datagram.flip()).flatMap(request -> answer(from.getAddress(), request));
                if (reply.isPresent()) {
                    channel.send(ByteBuffer.wrap(reply.get().encode()), from);
                }
            }
        } catch (IOException unanswerable) {
            // Anybody can provoke this with a forged source, and a real peer asks again.
        }
    }

    private Optional<Reply> answer(InetAddress from, Request request) {
        long now = now();
        String host = from.getHostAddress();
        if (!isDiallable(from) || !throttle.admits(now, Source.of(host))) {
            return Optional.empty();
        }
        List<Address> contacts =
                cache.answer(now, request.world(), new Address(host, request.port()), request.listing());
        return Optional.of(new Reply(request.id(), contacts));
    }

    /** A link-local IPv6 address means nothing without a scope, and a scope nothing on another host. */
    private static boolean isDiallable(InetAddress host) {
        return !host.isAnyLocalAddress() && !(host instanceof Inet6Address && host.isLinkLocalAddress());
    }

    private long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - origin);
    }
}
