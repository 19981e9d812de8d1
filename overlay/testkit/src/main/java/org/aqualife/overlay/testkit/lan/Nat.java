package org.aqualife.overlay.testkit.lan;

/** A home router: those behind it share its one address, and nobody outside has a route to theirs. */
final class Nat {
    private final Namespace box;
    private final String address;

    Nat(Namespace box, Namespace router, int number) {
        this.box = box;
        String uplink = "10.89." + number + ".";
        address = uplink + 2;
        router.configure(
                "link add nat-" + number + " up type veth peer wan netns " + box.id(),
                "address add " + uplink + "1/30 dev nat-" + number);
        box.configure(
                "address add " + address + "/30 dev wan", "link set wan up", "route add default via " + uplink + 1);
        box.forwardPackets();
        box.filter(
                "add table ip nat",
                "add chain ip nat arriving { type nat hook prerouting priority dstnat; }",
                "add chain ip nat leaving { type nat hook postrouting priority srcnat; }",
                "add rule ip nat leaving oifname wan masquerade");
    }

    /** Returns the address to dial from outside. */
    String forward(int outerPort, Host host, int port) {
        box.filter("add rule ip nat arriving iifname wan tcp dport %d dnat to %s:%d"
                .formatted(outerPort, host.address(), port));
        return address + ":" + outerPort;
    }
}
