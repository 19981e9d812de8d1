package org.aqualife.overlay.net.bootstrap;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.aqualife.overlay.host.Listing;

/**
 * What a peer sends to a bootstrap server. It names no host: the server takes that from the datagram's source.
 *
 * @param id random, and repeated by the reply
 * @param world a token that only the members of one world can derive
 * @param port the TCP port that the peer listens on
 */
public record Request(long id, long world, int port, Listing listing) {
    /** Padded to the longest reply, so that a forged source address gains nothing from the server. */
    public static final int BYTES = Reply.MAX_BYTES;

    public byte[] encode() {
        return ByteBuffer.allocate(BYTES)
                .put(Header.REQUEST.bytes())
                .putLong(id)
                .putLong(world)
                .putLong(listing.subnet())
                .putLong(listing.ring())
                .putShort((short) port)
                .put((byte) (listing.wantsContacts() ? 1 : 0))
                .array();
    }

    /** Empty for anything but a request of this version. The padding is not read, so it may gain a meaning. */
    public static Optional<Request> decode(ByteBuffer in) {
        if (in.remaining() < BYTES || !Header.REQUEST.read(in)) {
            return Optional.empty();
        }
        long id = in.getLong();
        long world = in.getLong();
        long subnet = in.getLong();
        long ring = in.getLong();
        int port = Short.toUnsignedInt(in.getShort());
        Listing listing = new Listing(subnet, ring, (in.get() & 1) != 0);
        return port == 0 ? Optional.empty() : Optional.of(new Request(id, world, port, listing));
    }
}
