package org.aqualife.app.multihost;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
