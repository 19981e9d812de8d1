package org.aqualife.overlay.net.discovery;

import java.io.IOException;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.jmdns.ServiceInfo;
import javax.jmdns.impl.JmDNSImpl;
import javax.jmdns.impl.ServiceInfoImpl;
import org.aqualife.overlay.Address;

/** JmDNS on one address. Every call may block for seconds. */
final class MdnsResponder {
    private static final String TYPE = "_aqualife._tcp.local.";
    private static final String WORLD = "world";
    private static final long LIST_MILLIS = 200;

    /** A tank announces four records, and a printer or a television a few dozen. */
    private static final int MAX_RECORDS = 4096;

    private final QuickToClose dns;
    private final String peer;
    private final String name;
    private final String world;

    /** @param number tells one peer's responders apart: two on one subnet would otherwise fight over the name */
    MdnsResponder(InetAddress address, String peer, int number, String world) throws IOException {
        this.peer = peer;
        name = peer + "-" + number;
        this.world = world;
        // JmDNS asks the address for its host name. One that has a name already does no reverse look-up.
        dns = new QuickToClose(InetAddress.getByAddress("unnamed", address.getAddress()), name);
    }

    void publish(int port) throws IOException {
        dns.registerService(ServiceInfo.create(TYPE, name, port, 0, 0, Map.of(WORLD, world)));
    }

    /** Where the other peers of this world have said that they listen. */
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

    /** JmDNS keeps every record that it hears, without a bound, and works through them all for each new one. */
    boolean isSwamped() {
        return dns.getCache().values().stream().mapToInt(List::size).sum() > MAX_RECORDS;
    }

    void close() {
        dns.closing = true;
        dns.close();
    }

    /**
     * JmDNS takes two seconds to close, repeating its notice of withdrawal, and its threads keep the JVM alive meanwhile.
     * This one sends the notice once.
     */
    private static final class QuickToClose extends JmDNSImpl {
        private static final long NOTICE_MILLIS = 100;

        /** Leaves a flood to the system, which drops it. */
        private static final long MILLIS_BETWEEN_PACKETS = 1;

        volatile boolean closing;

        QuickToClose(InetAddress address, String name) throws IOException {
            super(address, name, MILLIS_BETWEEN_PACKETS);
        }

        @Override
        public void unregisterAllServices() {
            if (!closing) {
                super.unregisterAllServices();
                return;
            }
            getServices().values().forEach(service -> ((ServiceInfoImpl) service).cancelState());
            startCanceler();
            try {
                Thread.sleep(NOTICE_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }

        @Override
        public boolean waitForCanceled(long timeout) {
            return closing || super.waitForCanceled(timeout);
        }
    }
}
