package org.aqualife.overlay.testkit.lan;

/** A switch and the router port on it, which has the subnet's first address. */
final class Subnet {
    static final int MAX_HOSTS = 240;
    private static final int FIRST_HOST = 11;

    private final Namespace router;
    private final String bridge;
    private final String network;
    private int leased;

    /** @param network the first three numbers of its addresses, each with its dot */
    Subnet(String name, Namespace router, String network) {
        this.router = router;
        this.network = network;
        bridge = "switch-" + name;
        // Without snooping, the bridge floods multicast as a cheap switch does.
        router.configure(
                "link add " + bridge + " up type bridge mcast_snooping 0",
                "address add " + gateway() + "/24 dev " + bridge);
    }

    Namespace router() {
        return router;
    }

    String bridge() {
        return bridge;
    }

    String gateway() {
        return network + 1;
    }

    /** An address that nobody has had. */
    String lease() {
        if (leased == MAX_HOSTS) {
            throw new LanException(network + "0/24 is full");
        }
        return network + (FIRST_HOST + leased++);
    }

    /** The unique-local twin of an IPv4 address: 10.88.1.11 has fd00:10:88:1::11. */
    static String ipv6Of(String address) {
        return address.replaceFirst("(\\d+)\\.(\\d+)\\.(\\d+)\\.", "fd00:$1:$2:$3::");
    }
}
