package org.aqualife.app.multihost;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.aqualife.overlay.testkit.lan.Host;
import org.aqualife.overlay.testkit.lan.HostProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SubnetsIT {
    @RegisterExtension
    final Testbed bed = new Testbed();

    @Test
    void aServerLinksThreeSubnetsAndTheRingOutlivesItAnEdgePeerAndAWholeSubnet() {
        Host office = bed.lan().addSubnet("x", 1).get(0);
        HostProcess server = bed.startServer(office);
        bed.startSubnet("a", 3, "--bootstrap", office.address());
        bed.startSubnet("b", 2, "--bootstrap", office.address());
        bed.startSubnet("c", 2, "--bootstrap", office.address());
        bed.settle();
        bed.awaitChains();

        server.kill();
        bed.kill(Stream.of("a1", "a2", "a3")
                .filter(name -> !bed.tank(name).events().right().startsWith("a"))
                .findFirst()
                .orElseThrow());
        bed.awaitChains();

        bed.lan().host("b1").unplug();
        bed.lan().host("b2").unplug();
        bed.kill("b1", "b2");
        assertThat(bed.awaitChains()).hasSize(4);
        bed.awaitCrossings();
    }

    @Test
    void oneJoinLinksTwoSubnetsWithoutAServer() {
        bed.startSubnet("a", 2);
        List<Host> b = bed.lan().addSubnet("b", 2);
        bed.start("b2", b.get(1));
        bed.start("b1", b.get(0), "--join", bed.lan().host("a1").address());

        bed.settle();

        assertThat(bed.awaitChains()).hasSize(4);
    }

    @Test
    void savedContactsAloneLinkTwoSubnetsAgainAfterARestart() {
        bed.startSubnet("a", 2);
        bed.startSubnet("b", 2, "--join", bed.lan().host("a1").address());
        bed.awaitChains();
        bed.awaitCrossings();
        bed.terminate("a1", "a2", "b1", "b2");

        bed.lan().hosts().forEach(host -> bed.start(host.name(), host));

        assertThat(bed.awaitChains()).hasSize(4);
    }

    @Test
    void aServerThatIsDownMisspeltOrSilentCostsOneLineEach() {
        List<Host> servers = bed.lan().addSubnet("x", 2);
        servers.get(1).drop("meta l4proto udp");
        List<String> given = List.of(servers.get(0).address(), servers.get(1).address(), "reef.invalid");
        bed.startSubnet("a", 1, given.stream().map("--bootstrap="::concat).toArray(String[]::new));
        TankRun tank = bed.tank("a1");
        bed.awaitRing();

        bed.awaitThat("a line for each server", () -> tank.printed().size() >= 3);
        bed.startServer(servers.get(0));
        bed.awaitThat("the server answering", () -> states(bed.status("a1")).contains("answering"));

        assertThat(states(bed.status("a1"))).containsExactly("answering", "failing", "failing");
        assertThat(tank.printed())
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains(given.get(0), "nothing listens there"),
                        line -> assertThat(line).contains(given.get(1), "no answer"),
                        line -> assertThat(line).contains("reef.invalid:24779", "does not resolve"));
    }

    private static List<String> states(JsonObject status) {
        return StatusIT.column(status, "bootstrapServers", "state");
    }
}
