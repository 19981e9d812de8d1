package org.aqualife.overlay.net.discovery;

import java.io.IOException;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.jmdns.ServiceInfo;
import javax.jmdns.impl.JmDNSImpl;
import org.aqualife.overlay.Address;
import org.tinylog.Logger;

/** JmDNS on one address. Every call may block for seconds. */
final class MdnsResponder {
    private static final String TYPE = "_aqualife._tcp.local.";
    private static final String WORLD = "world";
    private static final long LIST_MILLIS = 200;

    private final JmDNSImpl dns;
    private final String peer;
    private final String name;
    private final String world;
    private final Thread closer = new Thread(this::close, "aqualife-mdns-close");

    /** @param number tells one peer's responders apart: two on one subnet would otherwise fight over the name */
    MdnsResponder(InetAddress address, String peer, int number, String world) throws IOException {
        this.peer = peer;
        name = peer + "-" + number;
        this.world = world;
        // JmDNS asks the address for its host name. One that has a name already does no reverse look-up.
        dns = new JmDNSImpl(InetAddress.getByAddress("unnamed", address.getAddress()), name);
    }

    void publish(int port) throws IOException {
        dns.registerService(ServiceInfo.create(TYPE, name, port, 0, 0, Map.of(WORLD, world)));
    }

    /** Polled, because a listener would be called from one more thread that is not a daemon. */
    List<Address> others() {
        List<Address> found = new ArrayList<>();
        for (ServiceInfo info : dns.list(TYPE, LIST_MILLIS)) {
            if (world.equals(info.getPropertyString(WORLD)) && !info.getName().startsWith(peer) && info.getPort() > 0) {
                for (InetAddress host : info.getInetAddresses()) {
                    found.add(new Address(host.getHostAddress(), info.getPort()));
                }
            }
        }
        return found;
    }

    /** JmDNS asks three times and then only listens, so it would never find those that a partition hid. */
    void browseAgain() {
        dns.startServiceResolver(TYPE);
    }

    /** Withdraws the service. That takes JmDNS two seconds, most of them spent on repeats. */
    void beginClosing() {
        closer.setDaemon(true);
        closer.start();
    }

    /** Ends the one JmDNS thread that would keep the JVM alive. */
    void cutClosingShort() {
        if (closer.isAlive()) {
            dns.cancelStateTimer();
        }
    }

    private void close() {
        try {
            dns.close();
        } catch (RuntimeException e) {
            Logger.debug(e, "JmDNS did not close cleanly");
        }
    }
}
