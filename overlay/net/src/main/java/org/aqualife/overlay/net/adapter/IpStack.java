package org.aqualife.overlay.net.adapter;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.StandardProtocolFamily;
import java.nio.channels.DatagramChannel;

/** The address families that this JVM can use. It decides that when it starts, and throws unchecked at any other. */
public final class IpStack {
    private static final boolean HAS_IPV6 = hasIpv6();

    private IpStack() {}

    public static boolean supports(InetAddress address) {
        return address instanceof Inet4Address || HAS_IPV6;
    }

    private static boolean hasIpv6() {
        try {
            DatagramChannel.open(StandardProtocolFamily.INET6).close();
            return true;
        } catch (UnsupportedOperationException switchedOff) {
            return false;
        } catch (IOException outOfSockets) {
            // The JVM checks the family before it asks for a socket.
            return true;
        }
    }
}
