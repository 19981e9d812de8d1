package org.aqualife.overlay.net.link;

import java.util.function.Function;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.log.ThrottledWarning;
import org.aqualife.overlay.net.rate.TokenBucket;
import org.jspecify.annotations.Nullable;

/**
 * Passes tunnel packets from one direct link to another. It keeps nothing about tunnels, and what it passes on is
 * sealed between their ends. A packet that it cannot pass on closes its tunnel.
 */
final class Relay {
    private final Function<PeerId, @Nullable Link> directLinks;
    private final TokenBucket bytes;
    private final ThrottledWarning overloaded = new ThrottledWarning();

    Relay(long now, Function<PeerId, @Nullable Link> directLinks) {
        this.directLinks = directLinks;
        this.bytes = new TokenBucket(now, LinkLimits.RELAYED_BYTES_PER_SECOND);
    }

    void pass(long now, Link from, TunnelPacket packet) {
        Link onward = directLinks.apply(packet.far());
        if (onward != null
                && !onward.equals(from)
                && hasRoom(now, onward, packet.payload().size())) {
            from.used(now);
            onward.used(now);
            onward.write(
                    new TunnelPacket(from.peer, packet.tunnel(), packet.step(), packet.payload()).as(Frame.RELAYED));
        } else if (packet.step() != TunnelPacket.Step.CLOSE) {
            from.writeIfRoom(packet.closing().as(Frame.RELAYED));
        }
    }

    /** Others' traffic never fills a queue that the relay's own needs, and bulk never crowds out heartbeats. */
    private boolean hasRoom(long now, Link onward, int size) {
        long reserve = size > LinkLimits.SMALL_PACKET ? LinkLimits.RELAYED_BYTES_PER_SECOND / 4 : 0;
        boolean room = onward.pipe.queuedBytes() + size <= LinkLimits.QUEUE_BYTES / 2
                && bytes.take(now, size + LinkLimits.TUNNEL_OVERHEAD, reserve);
        if (!room) {
            overloaded.log(
                    "Closed a relayed link to " + onward.peer + ": there is more to relay than the limit allows");
        }
        return room;
    }
}
