package org.aqualife.bootstrap;

import java.net.Inet6Address;
import java.util.HexFormat;
import org.aqualife.overlay.net.adapter.IpLiteral;

/** Whom a limit applies to: an IPv4 address, or an IPv6 /64, in which one host can take any address that it likes. */
record Source(String name) {
    private static final int PREFIX_BYTES = 8;

    static Source of(String host) {
        return new Source(IpLiteral.parse(host)
                .filter(Inet6Address.class::isInstance)
                .map(address -> HexFormat.of().formatHex(address.getAddress(), 0, PREFIX_BYTES))
                .orElse(host));
    }
}
