package org.aqualife.overlay.net.link;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.PeerId;

/**
 * One packet of a tunnel, on its way to or from the relay.
 *
 * @param far the tunnel's other end: the addressee on the way to the relay, and the sender on the way from it
 * @param tunnel tells the tunnels of one pair apart
 */
record TunnelPacket(PeerId far, long tunnel, Step step, Bytes payload) {
    enum Step {
        /** The tunnel's first packet. */
        OPEN(0),
        DATA(1),
        /** From either end, or from a relay that cannot pass a packet on. */
        CLOSE(2);

        private final byte code;

        Step(int code) {
            this.code = (byte) code;
        }
    }

    private static final int HEADER_BYTES = 3 * Long.BYTES + 1;

    /** Empty if it is cut short, or has a step of a later release. */
    static Optional<TunnelPacket> in(Frame frame) {
        ByteBuffer in = frame.body().toBuffer();
        int step = in.remaining() < HEADER_BYTES ? -1 : in.get();
        if (step < 0 || step >= Step.values().length) {
            return Optional.empty();
        }
        PeerId far = new PeerId(in.getLong(), in.getLong());
        long tunnel = in.getLong();
        byte[] payload = new byte[in.remaining()];
        in.get(payload);
        return Optional.of(new TunnelPacket(far, tunnel, Step.values()[step], Bytes.of(payload)));
    }

    Frame as(int kind) {
        ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES + payload.size())
                .put(step.code)
                .putLong(far.identity())
                .putLong(far.incarnation())
                .putLong(tunnel)
                .put(payload.toBuffer());
        return new Frame(kind, Bytes.of(out.array()));
    }

    TunnelPacket closing() {
        return new TunnelPacket(far, tunnel, Step.CLOSE, Bytes.EMPTY);
    }
}
