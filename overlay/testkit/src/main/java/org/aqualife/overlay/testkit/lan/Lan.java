package org.aqualife.overlay.testkit.lan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Subnets of hosts behind one router. The router has no other link, so no packet leaves the computer. Closing the
 * network, or the end of the JVM by any means, ends every process on it and removes it.
 *
 * <pre>{@code
 * try (Lan lan = new Lan()) {
 *     lan.addSubnet("a", 3);
 *     lan.host("a1").start(log, List.of("java", "-jar", "aqualife.jar", "--headless"));
 *     lan.host("a1").unplug();
 * }
 * }</pre>
 */
public final class Lan implements AutoCloseable {
    static final String NEEDS = "The test network needs Linux, root, util-linux, iproute2 and nftables.";

    private static final int MAX_SUBNETS = 250;

    private final Launcher launcher = new Launcher();
    private final Namespace router;
    private final Map<String, Host> hosts = new LinkedHashMap<>();
    private final Map<String, Subnet> subnets = new LinkedHashMap<>();
    private final Map<Host, Nat> nats = new LinkedHashMap<>();

    /** @throws LanException if this computer or user cannot make namespaces */
    public Lan() {
        try {
            router = new Namespace(launcher);
            router.forwardPackets();
        } catch (LanException e) {
            launcher.close();
            throw e;
        }
    }

    /** Adds hosts that are called after the subnet: a1, a2 and so on. The nth subnet is 10.88.n.0/24. */
    public List<Host> addSubnet(String name, int size) {
        checkRoom(name, size);
        return populate(name, new Subnet(name, router, "10.88." + (subnets.size() + 1) + "."), size);
    }

    /** Adds a subnet behind NAT. All of these are 192.168.1.0/24, so their hosts have the very same addresses. */
    public List<Host> addSubnetBehindNat(String name, int size) {
        checkRoom(name, size);
        Namespace box = new Namespace(launcher);
        Nat nat = new Nat(box, router, subnets.size() + 1);
        List<Host> added = populate(name, new Subnet(name, box, "192.168.1."), size);
        added.forEach(host -> nats.put(host, nat));
        return added;
    }

    private void checkRoom(String name, int size) {
        // The name becomes part of adapter names, which Linux limits to 15 characters.
        if (!name.matches("[a-z]{1,8}") || subnets.containsKey(name)) {
            throw new IllegalArgumentException("a subnet needs a new name of 1 to 8 small letters, not '" + name + "'");
        }
        if (size < 1 || size > Subnet.MAX_HOSTS || subnets.size() == MAX_SUBNETS) {
            throw new IllegalArgumentException(
                    "there is room for " + MAX_SUBNETS + " subnets of 1 to " + Subnet.MAX_HOSTS + " hosts");
        }
    }

    private List<Host> populate(String name, Subnet subnet, int size) {
        subnets.put(name, subnet);
        List<Host> added = new ArrayList<>();
        for (int i = 1; i <= size; i++) {
            Host host = new Host(name + i, new Namespace(launcher), subnet);
            hosts.put(host.name(), host);
            added.add(host);
        }
        return List.copyOf(added);
    }

    /** Forwards a TCP port of the NAT in front of a host, and returns the address to dial from outside. */
    public String forward(int outerPort, Host host, int port) {
        Nat nat = nats.get(host);
        if (nat == null) {
            throw new IllegalArgumentException(host + " is not behind NAT");
        }
        return nat.forward(outerPort, host, port);
    }

    /** Moves a host's {@code eth0} to another subnet, where it gets a new address. */
    public void carry(Host host, String subnet) {
        host.carryTo(subnet(subnet));
    }

    /** Gives a host the adapter {@code eth1} in a second subnet. */
    public void connectAlso(Host host, String subnet) {
        host.addAdapter("eth1", "2nd-" + host.name(), subnet(subnet));
    }

    private Subnet subnet(String name) {
        Subnet subnet = subnets.get(name);
        if (subnet == null) {
            throw new IllegalArgumentException("no subnet '" + name + "' among " + subnets.keySet());
        }
        return subnet;
    }

    public Host host(String name) {
        Host host = hosts.get(name);
        if (host == null) {
            throw new IllegalArgumentException("no host '" + name + "' among " + hosts.keySet());
        }
        return host;
    }

    public List<Host> hosts() {
        return List.copyOf(hosts.values());
    }

    /** Silently stops all traffic between two groups of hosts, until {@link #heal}. */
    public void cut(Collection<Host> side, Collection<Host> otherSide) {
        side.forEach(host -> host.dropFrom(otherSide));
        otherSide.forEach(host -> host.dropFrom(side));
    }

    /** Undoes every {@link #cut} and {@link Host#drop}. */
    public void heal() {
        hosts.values().forEach(Host::dropNothing);
    }

    @Override
    public void close() {
        launcher.close();
    }
}
