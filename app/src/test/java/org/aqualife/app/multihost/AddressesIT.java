package org.aqualife.app.multihost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.aqualife.overlay.testkit.lan.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddressesIT {
    @RegisterExtension
    final Testbed bed = new Testbed();

    @Test
    void tanksMeetWithNoDefaultRouteAWideNetmaskADockerBridgeAndADeadAdapter() {
        List<Host> hosts = bed.lan().addSubnet("a", 3);
        for (int i = 0; i < hosts.size(); i++) {
            Host host = hosts.get(i);
            host.removeIpv4();
            host.configure("address add 10.20." + i + ".5/22 broadcast + dev eth0");
            host.addDockerBridge();
            host.drop("udp dport 5353");
        }
        bed.lan().connectAlso(hosts.get(0), "a");
        bed.lan().connectAlso(hosts.get(1), "a");
        hosts.forEach(host -> host.drop("iifname eth1"));
        assertThat(hosts.get(0).run("ip", "route", "show", "default")).isEmpty();

        hosts.forEach(host -> bed.start(host.name(), host));

        bed.settle();
    }

    @Test
    void subnetsWithOnlyIpv6AreLinkedByLiteralsInJoinAndBootstrap() {
        Host office = bed.lan().addSubnet("x", 1).get(0);
        List<Host> a = bed.lan().addSubnet("a", 2);
        Host b1 = bed.lan().addSubnet("b", 1).get(0);
        Host c1 = bed.lan().addSubnet("c", 1).get(0);
        List<String> addresses = bed.lan().hosts().stream().map(Host::addIpv6).toList();
        bed.lan().hosts().forEach(Host::removeIpv4);
        bed.startServer(office);

        a.forEach(host -> bed.start(host.name(), host, "--bootstrap", addresses.get(0)));
        bed.start("b1", b1, "--bootstrap", "[" + addresses.get(0) + "]:24779");
        bed.start("c1", c1, "--join", "[" + addresses.get(1) + "]:24780");

        bed.awaitChains();
        bed.settle();
        assertThat(subnetsOf("a1", "a2", "b1", "c1")).hasSize(3);
    }

    @Test
    void aDualStackTankMeetsOneWithOnlyIpv4AndOneWhoseNetworkComesUpLate() {
        List<Host> hosts = bed.lan().addSubnet("a", 3);
        hosts.get(0).addIpv6();
        Host late = hosts.get(2);
        late.removeIpv4();
        hosts.forEach(host -> bed.start(host.name(), host));
        bed.awaitRing("a1", "a2");
        bed.awaitRing("a3");

        late.configure("address add " + late.address() + "/24 dev eth0");
        bed.settle();

        late.removeIpv4();
        late.configure("address add 10.88.1.200/24 dev eth0");
        bed.awaitCrossings();
        bed.settle();
    }

    @Test
    void aLaptopThatIsCarriedToAnotherSubnetMovesToThatChainEvenIfDockerKeepsItsAddress() {
        List<Host> a = bed.lan().addSubnet("a", 3);
        Host b1 = bed.lan().addSubnet("b", 1).get(0);
        a.get(2).addDockerBridge();
        b1.addDockerBridge();
        a.forEach(host -> bed.start(host.name(), host));
        bed.start("b1", b1, "--join", a.get(0).address());
        bed.awaitChains();

        a.subList(1, 3).forEach(laptop -> bed.lan().carry(laptop, "b"));

        bed.awaitThat(
                "the laptops in the chain of b",
                () -> subnetsOf("a2", "a3", "b1").size() == 1);
        bed.settle();
        assertThat(subnetsOf("a1", "b1")).hasSize(2);
    }

    @Test
    void aHostInTwoSubnetsBelongsToOneChainAndLeavesThemTwo() {
        Host both = bed.lan().addSubnet("a", 2).get(1);
        bed.lan().addSubnet("b", 2);
        bed.lan().connectAlso(both, "b");

        bed.lan().hosts().forEach(host -> bed.start(host.name(), host));

        bed.settle();
        assertThat(subnetsOf("b1", "b2")).hasSize(1).doesNotContainAnyElementsOf(subnetsOf("a1"));
        assertThat(subnetsOf("a1", "a2", "b1")).hasSize(2);
    }

    private List<String> subnetsOf(String... names) {
        return Stream.of(names)
                .map(name -> StatusIT.text(bed.status(name), "subnet"))
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"broadcast", "multicast"})
    void theRealAdapterIsUsedBehindTenNetworksThatLookLikeIt(String dropped) {
        bed.lan().addSubnet("real", 1);
        for (String subnet : List.of("a", "b")) {
            Host host = bed.lan().addSubnet(subnet, 1).get(0);
            host.removeIpv4();
            for (int n = 0; n < 10; n++) {
                host.addDeadEnd("vm" + n, "172.20." + n + ".2/24");
            }
            bed.lan().connectAlso(host, "real");
            host.drop("meta pkttype " + dropped);
            bed.start(host.name(), host);
        }

        bed.settle();
    }
}
