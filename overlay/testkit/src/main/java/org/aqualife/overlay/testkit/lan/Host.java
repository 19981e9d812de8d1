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
    private final String address;
    private final Namespace namespace;
    private final Namespace router;
    private final String bridge;

    Host(String name, String address, Namespace namespace, Namespace router, String bridge) {
        this.name = name;
        this.address = address;
        this.namespace = namespace;
        this.router = router;
        this.bridge = bridge;
    }

    void connect(String gateway) {
        router.configure(
                "link add " + port() + " up master " + bridge + " type veth peer eth0 netns " + namespace.id());
        // With no IPv6 address on eth0, a cut by IPv4 address leaves no way round.
        configure(
                "link set eth0 addrgenmode none",
                "address add " + address + "/24 broadcast + dev eth0",
                "link set eth0 up",
                "route add default via " + gateway);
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
        router.configure("link set " + port() + " nomaster");
    }

    public void plug() {
        router.configure("link set " + port() + " master " + bridge);
    }

    /**
     * Drops the packets from other hosts that fit an nftables match, such as {@code meta pkttype broadcast}, until
     * {@link Lan#heal}.
     */
    public void drop(String match) {
        String rules = String.join(
                "\n",
                "add table inet faults",
                "add chain inet faults arriving { type filter hook input priority filter; }",
                "add rule inet faults arriving iif != lo " + match + " drop\n");
        namespace.run(rules, List.of("nft", "--file", "-"));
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
