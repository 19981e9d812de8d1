package org.aqualife.overlay.net.link;

import java.net.InetAddress;
import java.util.function.LongSupplier;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.PeerId;

/** One end of a pipe that runs inside the link to a relay. It belongs to the event loop. */
final class Tunnel implements Pipe {
    final Link carrier;
    private final PeerId far;
    private final long number;
    private final boolean inbound;
    private final LongSupplier clock;
    private boolean begun;
    private boolean closing;

    Tunnel(Link carrier, PeerId far, long number, boolean inbound, LongSupplier clock) {
        this.carrier = carrier;
        this.far = far;
        this.number = number;
        this.inbound = inbound;
        this.clock = clock;
        this.begun = inbound;
    }

    boolean takes(Link via, TunnelPacket packet) {
        return !closing && carrier.equals(via) && number == packet.tunnel() && far.equals(packet.far());
    }

    @Override
    public InetAddress remote() {
        return carrier.pipe.remote();
    }

    @Override
    public boolean isInbound() {
        return inbound;
    }

    @Override
    public boolean isClosing() {
        return closing;
    }

    @Override
    public int queuedBytes() {
        return carrier.pipe.queuedBytes();
    }

    @Override
    public void send(byte[] frame) {
        if (!closing) {
            carrier.used(clock.getAsLong());
            TunnelPacket.Step step = begun ? TunnelPacket.Step.DATA : TunnelPacket.Step.OPEN;
            carrier.write(new TunnelPacket(far, number, step, Bytes.of(frame)).as(Frame.RELAY));
            begun = true;
        }
    }

    @Override
    public void close() {
        if (!closing) {
            closing = true;
            carrier.writeIfRoom(new TunnelPacket(far, number, TunnelPacket.Step.CLOSE, Bytes.EMPTY).as(Frame.RELAY));
        }
    }
}
