package org.aqualife.overlay.net.link;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.aqualife.overlay.PeerId;

/** The tunnels that end at this peer. Their number is bounded by those of handshakes and links. */
final class Tunnels {
    private final PeerId self;
    private final LongSupplier clock;
    private final Pipe.Events events;
    private final List<Tunnel> open = new ArrayList<>();
    private long opened;

    /** The events are reported at once, on the calling thread. */
    Tunnels(PeerId self, LongSupplier clock, Pipe.Events events) {
        this.self = self;
        this.clock = clock;
        this.events = events;
    }

    /** It can be written to at once. */
    Tunnel open(Link carrier, PeerId far) {
        // One end numbers its tunnels evenly and the other oddly, since both may open one in the same instant.
        return add(new Tunnel(carrier, far, 2 * ++opened + (self.compareTo(far) < 0 ? 0 : 1), false, clock));
    }

    void receive(Link carrier, TunnelPacket packet) {
        carrier.used(clock.getAsLong());
        Tunnel tunnel = open.stream()
                .filter(each -> each.takes(carrier, packet))
                .findFirst()
                .orElse(null);
        if (tunnel == null && packet.step() == TunnelPacket.Step.OPEN) {
            tunnel = add(new Tunnel(carrier, packet.far(), packet.tunnel(), true, clock));
            events.opened(tunnel);
        }
        if (packet.step() == TunnelPacket.Step.CLOSE) {
            if (tunnel != null) {
                end(tunnel);
            }
        } else if (tunnel == null) {
            carrier.writeIfRoom(packet.closing().as(Frame.RELAY));
        } else {
            events.received(tunnel, packet.payload().toArray());
        }
    }

    void carrierClosed(Link carrier) {
        open.stream().filter(tunnel -> tunnel.carrier.equals(carrier)).toList().forEach(this::end);
    }

    private Tunnel add(Tunnel tunnel) {
        open.removeIf(Tunnel::isClosing);
        open.add(tunnel);
        return tunnel;
    }

    private void end(Tunnel tunnel) {
        open.remove(tunnel);
        if (!tunnel.isClosing()) {
            tunnel.close();
            events.closed(tunnel, Pipe.End.BROKEN);
        }
    }
}
