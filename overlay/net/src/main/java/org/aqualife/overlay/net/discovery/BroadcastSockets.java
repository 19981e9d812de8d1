package org.aqualife.overlay.net.discovery;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.List;
import org.aqualife.overlay.net.adapter.Adapter;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.log.ThrottledWarning;

/** The UDP sockets that suit one set of adapters. A socket that cannot be opened is left out, and the rest serve. */
final class BroadcastSockets implements AutoCloseable {
    /** Not every system broadcasts on loopback, but all multicast there. */
    private static final InetAddress LOOPBACK_GROUP =
            IpLiteral.parse("239.255.65.81").orElseThrow();

    private static final InetAddress IPV6_GROUP =
            IpLiteral.parse("ff02::4151:5541").orElseThrow();

    record Sender(String adapter, DatagramChannel channel, InetSocketAddress destination) {}

    final List<DatagramChannel> receivers = new ArrayList<>();
    final List<Sender> senders = new ArrayList<>();

    private final UdpChannels channels = new UdpChannels();
    private final ThrottledWarning failures;
    private final int port;
    private boolean complete = true;

    private interface Step {
        void run() throws IOException;
    }

    BroadcastSockets(Adapters adapters, int port, ThrottledWarning failures) {
        this.port = port;
        this.failures = failures;
        List<Adapter> real = adapters.external();
        if (real.isEmpty()) {
            adapters.inUse().forEach(loopback -> attempt("loopback", () -> useLoopback(loopback)));
            return;
        }
        if (!adapters.confined()) {
            attempt(
                    "IPv4",
                    () -> receivers.add(
                            channels.shared(StandardProtocolFamily.INET).bind(new InetSocketAddress(port))));
        }
        for (Adapter adapter : real) {
            for (InetAddress broadcast : adapter.broadcasts()) {
                attempt(adapter.name(), () -> useBroadcast(adapter, broadcast, adapters.confined()));
            }
            if (adapter.addresses().stream().anyMatch(address -> !(address instanceof Inet4Address))) {
                attempt("IPv6 on " + adapter.name(), () -> useIpv6(adapter));
            }
        }
    }

    /** False if something failed that is worth another try. */
    boolean isComplete() {
        return complete;
    }

    private void useLoopback(Adapter loopback) throws IOException {
        DatagramChannel receiver = channels.receiving(StandardProtocolFamily.INET, LOOPBACK_GROUP, port, loopback);
        receiver.join(LOOPBACK_GROUP, loopback.device());
        receivers.add(receiver);
        DatagramChannel sender = channels.open(StandardProtocolFamily.INET)
                .setOption(StandardSocketOptions.IP_MULTICAST_IF, loopback.device())
                .setOption(StandardSocketOptions.IP_MULTICAST_TTL, 0)
                .bind(new InetSocketAddress(loopback.addresses().get(0), 0));
        addSender(loopback, sender, LOOPBACK_GROUP);
    }

    private void useBroadcast(Adapter adapter, InetAddress broadcast, boolean confined) throws IOException {
        // The source address picks the adapter when two of them are on one subnet.
        DatagramChannel sender = channels.open(StandardProtocolFamily.INET)
                .setOption(StandardSocketOptions.SO_BROADCAST, true)
                .bind(new InetSocketAddress(adapter.addresses().get(0), 0));
        addSender(adapter, sender, broadcast);
        if (confined) {
            receivers.add(channels.receiving(StandardProtocolFamily.INET, broadcast, port, adapter));
        }
    }

    /** Every IPv6 adapter listens. Only those that cannot broadcast send, so that nobody hears everything twice. */
    private void useIpv6(Adapter adapter) throws IOException {
        InetAddress group = Inet6Address.getByAddress(null, IPV6_GROUP.getAddress(), adapter.index());
        DatagramChannel receiver = channels.receiving(StandardProtocolFamily.INET6, group, port, adapter);
        receiver.join(group, adapter.device());
        receivers.add(receiver);
        if (adapter.broadcasts().isEmpty()) {
            DatagramChannel sender = channels.open(StandardProtocolFamily.INET6)
                    .setOption(StandardSocketOptions.IP_MULTICAST_IF, adapter.device());
            addSender(adapter, sender, group);
        }
    }

    private void addSender(Adapter adapter, DatagramChannel channel, InetAddress destination) throws IOException {
        channel.configureBlocking(false);
        senders.add(new Sender(adapter.name(), channel, new InetSocketAddress(destination, port)));
    }

    private void attempt(String what, Step step) {
        try {
            step.run();
        } catch (IOException | RuntimeException e) {
            complete = false;
            failures.log("No broadcasts on UDP port " + port + " over " + what + ": " + e.getMessage());
        }
    }

    @Override
    public void close() {
        channels.close();
    }
}
