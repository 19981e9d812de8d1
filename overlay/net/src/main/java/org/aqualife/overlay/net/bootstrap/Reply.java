package org.aqualife.overlay.net.bootstrap;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.net.adapter.IpLiteral;

/**
 * A bootstrap server's answer.
 *
 * @param id that of the request
 * @param contacts peers of other rings, whose hosts are IP literals
 */
public record Reply(long id, List<Address> contacts) {
    public static final int MAX_CONTACTS = 3;

    private static final int IPV4_BYTES = 4;
    private static final int IPV6_BYTES = 16;

    static final int MAX_BYTES = Header.BYTES + Long.BYTES + 1 + MAX_CONTACTS * (1 + IPV6_BYTES + Short.BYTES);

    public Reply {
        contacts = List.copyOf(contacts);
        if (contacts.size() > MAX_CONTACTS) {
            throw new IllegalArgumentException("a reply has at most " + MAX_CONTACTS + " contacts");
        }
    }

    /** A contact on loopback is written without a host, which means "wherever you reached this server". */
    public byte[] encode() {
        ByteBuffer out = ByteBuffer.allocate(MAX_BYTES);
        out.put(Header.REPLY.bytes()).putLong(id).put((byte) contacts.size());
        for (Address contact : contacts) {
            InetAddress host = IpLiteral.parse(contact.host()).orElseThrow();
            byte[] bytes = host.isLoopbackAddress() ? new byte[0] : host.getAddress();
            out.put((byte) bytes.length).put(bytes).putShort((short) contact.port());
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    /**
     * Empty for anything but a reply of this version.
     *
     * @param server where the request was sent
     */
    public static Optional<Reply> decode(ByteBuffer in, InetAddress server) {
        if (!Header.REPLY.read(in)) {
            return Optional.empty();
        }
        try {
            long id = in.getLong();
            List<Address> contacts = new ArrayList<>();
            for (int left = Byte.toUnsignedInt(in.get()); left > 0; left--) {
                contacts.add(new Address(readHost(in, server).getHostAddress(), Short.toUnsignedInt(in.getShort())));
            }
            return Optional.of(new Reply(id, contacts));
        } catch (BufferUnderflowException | IllegalArgumentException | UnknownHostException malformed) {
            return Optional.empty();
        }
    }

    private static InetAddress readHost(ByteBuffer in, InetAddress server) throws UnknownHostException {
        int length = in.get();
        if (length == 0) {
            return server;
        }
        if (length != IPV4_BYTES && length != IPV6_BYTES) {
            throw new UnknownHostException("an IP address has 4 or 16 bytes");
        }
        byte[] bytes = new byte[length];
        in.get(bytes);
        InetAddress host = InetAddress.getByAddress(bytes);
        // No server gets to point a peer at the peer's own loopback.
        return host.isLoopbackAddress() || host.isAnyLocalAddress() ? server : host;
    }
}
