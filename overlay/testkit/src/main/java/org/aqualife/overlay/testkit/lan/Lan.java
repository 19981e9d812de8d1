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
    private static final int MAX_HOSTS = 240;
    private static final int FIRST_HOST = 11;

    private final Launcher launcher = new Launcher();
    private final Namespace router;
    private final Map<String, Host> hosts = new LinkedHashMap<>();
    private final List<String> subnets = new ArrayList<>();

    /** @throws LanException if this computer or user cannot make namespaces */
    public Lan() {
        try {
            router = new Namespace(launcher);
            router.run("", List.of("sh", "-c", "echo 1 > /proc/sys/net/ipv4/ip_forward"));
        } catch (LanException e) {
            launcher.close();
            throw e;
        }
    }

    /** Adds hosts that are called after the subnet: a1, a2 and so on. The nth subnet is 10.88.n.0/24. */
    public List<Host> addSubnet(String name, int size) {
        // The name becomes part of adapter names, which Linux limits to 15 characters.
        if (!name.matches("[a-z]{1,8}") || subnets.contains(name)) {
            throw new IllegalArgumentException("a subnet needs a new name of 1 to 8 small letters, not '" + name + "'");
        }
        if (size < 1 || size > MAX_HOSTS || subnets.size() == MAX_SUBNETS) {
            throw new IllegalArgumentException(
                    "there is room for " + MAX_SUBNETS + " subnets of 1 to " + MAX_HOSTS + " hosts");
        }
        subnets.add(name);
        String network = "10.88." + subnets.size() + ".";
        String bridge = "switch-" + name;
        // Without snooping, the bridge floods multicast as a cheap switch does.
        router.configure(
                "link add " + bridge + " up type bridge mcast_snooping 0",
                "address add " + network + "1/24 dev " + bridge);
        List<Host> added = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Host host = new Host(name + (i + 1), network + (FIRST_HOST + i), new Namespace(launcher), router, bridge);
            host.connect(network + 1);
            hosts.put(host.name(), host);
            added.add(host);
        }
        return List.copyOf(added);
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
