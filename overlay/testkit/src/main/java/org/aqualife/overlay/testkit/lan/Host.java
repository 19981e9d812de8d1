package org.aqualife.overlay.testkit.lan;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** One computer of a {@link Lan}, with the adapters {@code lo} and {@code eth0}. */
public final class Host {
    private final String name;
    private final Namespace namespace;
    private Subnet subnet;
    private String address;

    Host(String name, Namespace namespace, Subnet subnet) {
        this.name = name;
        this.namespace = namespace;
        this.subnet = subnet;
        address = addAdapter("eth0", port(), subnet);
        configure("route add default via " + subnet.gateway());
    }

    /** Returns its address. */
    String addAdapter(String adapter, String port, Subnet to) {
        String leased = to.lease();
        to.router()
                .configure("link add %s up master %s type veth peer %s netns %d"
                        .formatted(port, to.bridge(), adapter, namespace.id()));
        // With no IPv6 address, a cut by IPv4 address leaves no way round.
        configure(
                "link set " + adapter + " addrgenmode none",
                "address add " + leased + "/24 broadcast + dev " + adapter,
                "link set " + adapter + " up");
        return leased;
    }

    void carryTo(Subnet other) {
        if (other.router() != subnet.router()) {
            throw new IllegalArgumentException("a host cannot be carried through NAT");
        }
        configure("address flush dev eth0");
        subnet = other;
        address = other.lease();
        plug();
        configure("address add " + address + "/24 broadcast + dev eth0", "route add default via " + other.gateway());
    }

    /** Gives {@code eth0} a link-local and a routed IPv6 address, and returns the routed one. Cuts ignore both. */
    public String addIpv6() {
        String gateway = Subnet.ipv6Of(subnet.gateway());
        String routed = Subnet.ipv6Of(address);
        subnet.router().run("", List.of("sh", "-c", "echo 1 > /proc/sys/net/ipv6/conf/all/forwarding"));
        subnet.router()
                .configure(
                        "address replace fe80::1/64 nodad dev " + subnet.bridge(),
                        "address replace " + gateway + "/64 nodad dev " + subnet.bridge());
        configure(
                "address add " + routed.replaceFirst(".*::", "fe80::") + "/64 nodad dev eth0",
                "address add " + routed + "/64 nodad dev eth0",
                "route add ::/0 via " + gateway);
        return routed;
    }

    /** Takes away the IPv4 address of {@code eth0}, and with it the default route. */
    public void removeIpv4() {
        configure("address del " + address + "/24 dev eth0");
    }

    /** Adds an adapter that leads nowhere and has the same address on every host, as Docker's has. */
    public void addDockerBridge() {
        addDeadEnd("docker0", "172.17.0.1/16");
    }

    /** Adds an adapter that leads nowhere, with an address such as {@code 172.18.0.1/16}. */
    public void addDeadEnd(String adapter, String addressAndPrefix) {
        String peer = adapter + "-end";
        configure(
                "link add " + adapter + " type veth peer " + peer,
                "link set " + adapter + " addrgenmode none",
                "link set " + peer + " addrgenmode none",
                "address add " + addressAndPrefix + " broadcast + dev " + adapter,
                "link set " + peer + " up",
                "link set " + adapter + " up");
    }

    public String name() {
        return name;
    }

    /** The IPv4 address of {@code eth0}. */
    public String address() {
        return address;
    }

    /** Starts a program, and appends all that it prints to a log. */
    public HostProcess start(Path log, List<String> command) {
        Process process = namespace.start(namespace
                .command(command)
                .redirectInput(new File("/dev/null"))
                .redirectOutput(Redirect.appendTo(log.toFile()))
                .redirectErrorStream(true));
        return new HostProcess(process, namespace);
    }

    /**
     * Runs a short command to its end, and returns what it printed.
     *
     * @throws LanException if it fails
     */
    public String run(String... command) {
        return namespace.run("", List.of(command));
    }

    /** Runs {@code ip} sub-commands, such as {@code link set eth0 down}. */
    public void configure(String... lines) {
        namespace.configure(lines);
    }

    /** Cuts the host off behind the switch. Its own link stays up, so nothing tells it or anybody else. */
    public void unplug() {
        subnet.router().configure("link set " + port() + " nomaster");
    }

    public void plug() {
        subnet.router().configure("link set " + port() + " master " + subnet.bridge());
    }

    /**
     * Drops the packets from other hosts that fit an nftables match, such as {@code meta pkttype broadcast}, until
     * {@link Lan#heal}.
     */
    public void drop(String match) {
        filter(match + " drop");
    }

    /** Refuses to send the packets that fit an nftables match, until {@link Lan#heal}. The sender gets an error. */
    public void refuseToSend(String match) {
        namespace.filter(
                "add table inet faults",
                "add chain inet faults leaving { type filter hook output priority filter; }",
                "add rule inet faults leaving " + match + " drop");
    }

    /** Answers every dial from another host with a reset, until {@link Lan#heal}. */
    public void rejectDials() {
        filter("tcp flags & (syn | ack) == syn reject with tcp reset");
    }

    private void filter(String rule) {
        namespace.filter(
                "add table inet faults",
                "add chain inet faults arriving { type filter hook input priority filter; }",
                "add rule inet faults arriving iif != lo " + rule);
    }

    void dropFrom(Collection<Host> others) {
        drop(others.stream().map(Host::address).collect(joining(", ", "ip saddr { ", " }")));
    }

    void dropNothing() {
        run("nft", "flush", "ruleset");
    }

    private String port() {
        return "to-" + name;
    }

    @Override
    public String toString() {
        return name;
    }
}
