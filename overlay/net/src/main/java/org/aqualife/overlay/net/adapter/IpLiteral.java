package org.aqualife.overlay.net.adapter;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Makes IP addresses without ever asking DNS, which may hang. */
public final class IpLiteral {
    private static final Pattern NAMED_SCOPE = Pattern.compile("%(?![0-9]{1,9}$)");

    private IpLiteral() {}

    /**
     * Empty for a host name, or anything else that is not an IPv4 or IPv6 literal. A literal that names an adapter as its
     * scope counts as a host name, because the JDK lists the adapters to find it.
     */
    public static Optional<InetAddress> parse(String host) {
        if (NAMED_SCOPE.matcher(host).find()) {
            return Optional.empty();
        }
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
