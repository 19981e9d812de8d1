package org.aqualife.overlay.net;

import org.aqualife.overlay.Address;
import org.aqualife.overlay.net.adapter.IpLiteral;

/** Reads addresses as people type them. */
public final class HostPort {
    private HostPort() {}

    /** As {@link #parse(String, int)}, with the port that nodes usually listen on. */
    public static Address parse(String text) {
        return parse(text, NodeSettings.USUAL_PORT);
    }

    /**
     * Reads {@code HOST} or {@code HOST:PORT}. An IPv6 literal needs brackets only before a port. No name is looked up.
     *
     * @throws IllegalArgumentException with a message that is fit for the user
     */
    public static Address parse(String text, int defaultPort) {
        String whole = text.strip();
        String host = whole;
        String rest = "";
        int colon = whole.indexOf(':');
        if (whole.startsWith("[") && whole.contains("]")) {
            host = whole.substring(1, whole.indexOf(']'));
            rest = whole.substring(whole.indexOf(']') + 1);
        } else if (colon >= 0 && colon == whole.lastIndexOf(':')) {
            host = whole.substring(0, colon);
            rest = whole.substring(colon);
        }
        if (!isHost(host) || !(rest.isEmpty() || rest.startsWith(":"))) {
            throw new IllegalArgumentException("'" + whole + "' is not HOST, HOST:PORT or [IPV6]:PORT");
        }
        if (!rest.isEmpty() && !rest.matches(":[0-9]{1,9}")) {
            throw new IllegalArgumentException("the port in '" + whole + "' is not a number between 1 and 65535");
        }
        return new Address(host, rest.isEmpty() ? defaultPort : Integer.parseInt(rest.substring(1)));
    }

    private static boolean isHost(String host) {
        if (host.contains(":") || host.matches("[0-9.]+")) {
            // The adapter that a scope names may come up later.
            return IpLiteral.parse(host.replaceFirst("%.+", "")).isPresent();
        }
        return host.matches("[\\p{L}\\p{N}._-]+");
    }
}
