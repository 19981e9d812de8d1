package org.aqualife.overlay.net.discovery;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.SplittableRandom;
import javax.jmdns.impl.constants.DNSConstants;
import org.aqualife.overlay.net.adapter.Adapter;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.log.ThrottledWarning;
import org.aqualife.overlay.net.rate.InboundLimiter;
import org.jspecify.annotations.Nullable;

/** Asks and answers on one adapter, and hears no other. It does not probe for its name, which is random. */
final class MdnsResponder implements AutoCloseable {
    /** How long other programs remember a run that was killed. */
    private static final int SECONDS_TO_LIVE = 120;

    /** From one host. A peer sends two a second at most. */
    private static final int PACKETS_PER_SECOND = 50;

    /** So that a flood on one adapter holds up neither the others nor the sending. */
    private static final int PACKETS_PER_TURN = 64;

    private final UdpChannels channels = new UdpChannels();
    private final ByteBuffer buffer = ByteBuffer.allocate(MdnsMessage.MAX_BYTES);
    private final InboundLimiter limiter = new InboundLimiter(PACKETS_PER_SECOND);
    private final ThrottledWarning unsent = new ThrottledWarning();
    private final String adapterName;
    private final @Nullable MdnsService own;
    private final MdnsSchedule schedule;
    private final InetSocketAddress group;
    private final DatagramChannel receiver;
    private final DatagramChannel sender;
    private final byte[] response;
    private final byte[] withdrawal;

    /** @param own null to ask without publishing */
    MdnsResponder(long now, Adapter adapter, @Nullable MdnsService own, Selector selector) throws IOException {
        this.own = own;
        adapterName = adapter.name();
        schedule = new MdnsSchedule(now, new SplittableRandom());
        response = own == null ? new byte[0] : MdnsMessage.response(own, SECONDS_TO_LIVE);
        withdrawal = own == null ? new byte[0] : MdnsMessage.response(own, 0);
        InetAddress address = adapter.addresses().get(0);
        boolean v4 = address instanceof Inet4Address;
        StandardProtocolFamily family = v4 ? StandardProtocolFamily.INET : StandardProtocolFamily.INET6;
        InetAddress host = IpLiteral.parse(v4 ? DNSConstants.MDNS_GROUP : DNSConstants.MDNS_GROUP_IPV6)
                .orElseThrow();
        group = new InetSocketAddress(
                v4 ? host : Inet6Address.getByAddress(null, host.getAddress(), adapter.index()),
                DNSConstants.MDNS_PORT);
        try {
            NetworkInterface device = adapter.device();
            receiver = channels.receiving(family, group.getAddress(), group.getPort(), adapter);
            receiver.join(group.getAddress(), device);
            receiver.configureBlocking(false).register(selector, SelectionKey.OP_READ);
            // Responses from another port are ignored, and not every system sends from a socket bound to a group.
            sender = channels.shared(family)
                    .setOption(StandardSocketOptions.IP_MULTICAST_IF, device)
                    .setOption(StandardSocketOptions.IP_MULTICAST_TTL, 255)
                    .bind(new InetSocketAddress(address, group.getPort()));
            sender.configureBlocking(false);
        } catch (IOException | RuntimeException e) {
            channels.close();
            throw e;
        }
    }

    /** Reads what has come and sends what is due, without blocking. Returns when to come back at the latest. */
    long advance(long now, MdnsCache cache) throws IOException {
        for (int read = 0; read < PACKETS_PER_TURN; read++) {
            if (!(receiver.receive(buffer.clear()) instanceof InetSocketAddress source)) {
                break;
            }
            DatagramPacket packet = new DatagramPacket(buffer.array(), buffer.position(), source);
            if (MdnsMessage.mayConcernUs(packet) && limiter.admit(source.getAddress())) {
                MdnsMessage.read(packet).ifPresent(message -> hear(now, source.getAddress(), message, cache));
            }
        }
        boolean sent = !schedule.takeQuery(now) || send(MdnsMessage.query());
        if (schedule.takeResponse(now) && own != null) {
            sent &= send(response);
        }
        if (!sent) {
            schedule.sendFailed(now);
        }
        return schedule.nextDeadline();
    }

    private void hear(long now, InetAddress source, MdnsMessage message, MdnsCache cache) {
        if (own != null && message.asksFor(own)) {
            schedule.asked(now);
        }
        if (message.plainQuery()) {
            schedule.queryOverheard(now);
        }
        message.offered().forEach(service -> cache.add(now, source, service));
        message.withdrawn().forEach(cache::remove);
    }

    private boolean send(byte[] packet) {
        try {
            sender.send(ByteBuffer.wrap(packet), group);
            return true;
        } catch (IOException e) {
            unsent.log("Could not send mDNS on " + adapterName + ": " + e.getMessage());
            return false;
        }
    }

    @Override
    public void close() {
        if (own != null) {
            send(withdrawal);
        }
        channels.close();
    }
}
