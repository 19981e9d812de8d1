package org.aqualife.overlay;

import java.util.regex.Pattern;

/** Somewhere to dial. The host is an IP literal, or a name where a user typed one. */
public record Address(String host, int port) {
    public static final int MAX_HOST_LENGTH = 253;

    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d+){3}|[0:]+:1");

    public Address {
        if (host.isEmpty() || host.length() > MAX_HOST_LENGTH) {
            throw new IllegalArgumentException("a host has 1 to " + MAX_HOST_LENGTH + " characters");
        }
        if (port < 1 || port > 65_535) {
            throw new IllegalArgumentException("port " + port + " is not between 1 and 65535");
        }
    }

    /** Whether the host, as it is written, means whichever computer dials it. */
    public boolean isLoopback() {
        return LOOPBACK.matcher(host).matches();
    }

    @Override
    public String toString() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
