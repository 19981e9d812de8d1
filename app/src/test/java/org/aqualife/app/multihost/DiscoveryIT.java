package org.aqualife.app.multihost;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.aqualife.overlay.testkit.lan.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscoveryIT {
    @RegisterExtension
    final Testbed bed = new Testbed();

    @ParameterizedTest
    @ValueSource(strings = {"broadcast", "multicast"})
    void eitherMechanismAloneFindsPeersAndHealsASplit(String dropped) {
        List<Host> hosts = bed.lan().addSubnet("a", 2);
        hosts.forEach(host -> host.drop("meta pkttype " + dropped));
        hosts.forEach(host -> bed.start(host.name(), host));
        bed.settle();

        hosts.get(0).unplug();
        bed.awaitRing("a1");
        bed.awaitRing("a2");
        hosts.get(0).plug();

        bed.settle();
    }

    @Test
    void aDeviceThatBabblesOnBothPortsCostsLittleMemoryAndMdnsWorksAfterIt() throws URISyntaxException, IOException {
        List<Host> hosts = bed.lan().addSubnet("a", 3);
        bed.start("a1", hosts.get(0));
        bed.start("a2", hosts.get(1));
        bed.settle();
        TankRun tank = bed.tank("a1");
        bed.awaitThat("mDNS running", () -> tank.host().run("ss", "-Huan").contains(":5353"));
        Footprint before = Footprint.of(tank);
        Path classes = Path.of(Babbler.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());

        hosts.get(2).run(Testbed.JAVA, "-cp", classes.toString(), Babbler.class.getName(), "10.88.1.255");

        bed.settle();
        assertThat(Footprint.of(tank).heapKilobytes()).isLessThan(before.heapKilobytes() + 3_000);
        assertThat(Files.readAllLines(bed.folder().resolve("a1").resolve("aqualife.log")))
                .filteredOn(line -> line.contains("Ignored a datagram"))
                .hasSizeBetween(1, 4);
        assertThat(tank.printed()).isEmpty();
        hosts.forEach(host -> host.drop("meta pkttype broadcast"));
        bed.start("a3", hosts.get(2));
        bed.settle();
    }

    @Test
    void mdnsOutlastsSendsThatAreRefusedAndAClockThatIsSetBack() throws IOException {
        List<Host> hosts = bed.lan().addSubnet("a", 2);
        Path offset = Files.writeString(bed.folder().resolve("clock"), "+0");
        for (Host host : hosts) {
            host.drop("meta pkttype broadcast");
            host.refuseToSend("udp dport 5353");
            bed.start(Testbed.withClockOffset(offset), host.name(), host);
        }
        for (Host host : hosts) {
            String log =
                    bed.folder().resolve(host.name()).resolve("aqualife.log").toString();
            bed.awaitThat(
                    "a refused send",
                    () -> host.run("sh", "-c", "cat " + log + " || true").contains("Could not send mDNS"));
        }

        Files.writeString(offset, "-1h");
        bed.endure(Duration.ofSeconds(2));
        hosts.forEach(host -> host.run("nft", "flush", "chain", "inet", "faults", "leaving"));

        bed.awaitRing();
    }

    @Test
    void mdnsKeepsToTheChosenAdapter() {
        List<Host> hosts = bed.lan().addSubnet("a", 2);
        hosts.get(0).addDockerBridge();
        for (Host host : hosts) {
            host.drop("meta pkttype broadcast");
            bed.start(host.name(), host, "--interface=eth0");
        }
        bed.awaitRing();
        Host host = hosts.get(0);
        bed.awaitThat("mDNS running", () -> host.run("ss", "-Huan").contains(host.address() + ":5353"));

        assertThat(host.run("ss", "-Huan", "sport = :5353").lines().map(line -> line.split(" +", -1)[3]))
                .containsExactlyInAnyOrder("224.0.0.251:5353", host.address() + ":5353");
        assertThat(host.run("ip", "maddress", "show", "dev", "docker0")).doesNotContain("224.0.0.251");
    }
}
