package org.aqualife.app.multihost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.aqualife.overlay.testkit.lan.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FirewallsIT {
    @RegisterExtension
    final Testbed bed = new Testbed();

    @Test
    void clientsThatCannotTalkToEachOtherRelayUntilTheyCan() {
        List<Host> hosts = bed.lan().addSubnet("a", 3);
        bed.lan().cut(hosts.subList(0, 1), hosts.subList(1, 2));

        hosts.forEach(host -> bed.start(host.name(), host));

        bed.settle();
        assertThat(relaysOf("a1")).containsExactly("a3");
        bed.awaitThat(
                "a fish that has been to every tank",
                () -> bed.census().born().stream()
                        .anyMatch(fish -> hosts.stream()
                                .allMatch(host -> bed.tank(host.name())
                                        .events()
                                        .fishThat("arrived")
                                        .contains(fish))));

        bed.lan().heal();

        bed.awaitThat("a direct link", () -> relaysOf("a1").isEmpty());
        bed.settle();
    }

    @Test
    void tanksWhoseFirewallsRejectOrDropDialsTakeTheirPlaces() {
        List<Host> hosts = bed.lan().addSubnet("a", 4);
        hosts.get(0).rejectDials();
        hosts.get(1).rejectDials();
        hosts.get(2).drop("tcp flags & (syn | ack) == syn");

        hosts.forEach(host -> bed.start(host.name(), host));

        bed.settle();
        bed.awaitWorld("a1", 4, 4 * Testbed.FISH_PER_TANK);
    }

    @Test
    void subnetsBehindNatWithTheSameAddressesShareAnAquariumThroughOneReachableTank() {
        Host hub = bed.lan().addSubnet("h", 1).get(0);

        shareAnAquariumAndReviveTheFishOfAKilledTank(hub, hub.address());
    }

    @Test
    void theReachableTankMayBeBehindAForwardedPort() {
        Host hub = bed.lan().addSubnetBehindNat("h", 1).get(0);

        shareAnAquariumAndReviveTheFishOfAKilledTank(hub, bed.lan().forward(4000, hub, 24780));
    }

    private void shareAnAquariumAndReviveTheFishOfAKilledTank(Host hub, String address) {
        bed.start("h1", hub, "--fish=0");
        for (String subnet : List.of("a", "b")) {
            List<Host> hosts = bed.lan().addSubnetBehindNat(subnet, 2);
            bed.start(subnet + 1, hosts.get(0), "--join", address);
            bed.start(subnet + 2, hosts.get(1));
        }
        bed.awaitChains();
        bed.settle();
        bed.awaitWorld("a2", 5, 4 * Testbed.FISH_PER_TANK);
        bed.awaitThat("fish in the victim", () -> bed.tank("b1").events().fish().size() >= 2);

        bed.kill("b1");

        bed.awaitChains();
        bed.settle();
        assertThat(bed.census().born()).hasSize(4 * Testbed.FISH_PER_TANK);
    }

    private List<String> relaysOf(String name) {
        return StatusIT.column(bed.status(name), "links", "via").stream()
                .filter(Objects::nonNull)
                .toList();
    }
}
