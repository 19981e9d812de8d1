package org.aqualife.overlay.net.adapter;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;

/** Makes IP addresses without ever asking DNS, which may hang. */
public final class IpLiteral {
    private IpLiteral() {}

    /** Empty for a host name, or anything else that is not an IPv4 or IPv6 literal. */
    public static Optional<InetAddress> parse(String host) {
        try {
            if (host.contains(":")) {
                // In brackets, the JDK takes it for a literal or for nothing.
                return Optional.of(InetAddress.getByName("[" + host + "]"));
            }
            String[] parts = host.split("\\.", -1);
            if (parts.length != 4) {
                return Optional.empty();
            }
            byte[] bytes = new byte[4];
            for (int i = 0; i < 4; i++) {
                int part = Integer.parseInt(parts[i]);
                if (part < 0 || part > 255) {
                    return Optional.empty();
                }
                bytes[i] = (byte) part;
            }
            return Optional.of(of(bytes));
        } catch (UnknownHostException | NumberFormatException notALiteral) {
            return Optional.empty();
        }
    }

    static InetAddress of(byte[] bytes) {
        try {
            return InetAddress.getByAddress(bytes);
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException("an IP address has 4 or 16 bytes", e);
        }
    }
}
