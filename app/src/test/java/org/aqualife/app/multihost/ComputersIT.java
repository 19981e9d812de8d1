package org.aqualife.app.multihost;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aqualife.overlay.testkit.lan.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What happens to a computer, rather than to its network. */
class ComputersIT {
    @RegisterExtension
    final Testbed bed = new Testbed();

    @Test
    void tanksFromClonedDataFoldersAllJoinUnderIdentitiesOfTheirOwn() {
        List<Host> hosts = bed.lan().addSubnet("a", 3);
        Host first = hosts.get(0);
        bed.start("a1", first);
        bed.awaitEveryFishOnce();
        bed.terminate("a1");
        for (String clone : List.of("a2", "a3")) {
            first.run(
                    "cp",
                    "-a",
                    bed.folder().resolve("a1").toString(),
                    bed.folder().resolve(clone).toString());
        }

        hosts.forEach(host -> bed.start(host.name(), host));

        bed.awaitThat(
                "two new identities",
                () -> hosts.stream()
                                .filter(host -> bed.tank(host.name()).events().count("rejoined") > 0)
                                .count()
                        >= 2);
        bed.settle();
        assertThat(hosts.stream().map(host -> StatusIT.text(bed.status(host.name()), "id")))
                .doesNotHaveDuplicates();
    }

    @Test
    void aTankThatSleptIsBackWithNoFishDoubled() {
        bed.startSubnet("a", 3);
        bed.settle();

        bed.tank("a2").process().pause();
        bed.awaitRing("a1", "a3");
        bed.awaitThat(
                "the sleeper's fish revived",
                () -> Stream.of("a1", "a3")
                                .flatMap(name -> bed.tank(name).events().fish().stream())
                                .distinct()
                                .count()
                        == 3 * Testbed.FISH_PER_TANK);
        bed.tank("a2").process().resume();

        bed.settle();
        bed.awaitLastingCensus();
    }

    @Test
    void aWallClockThatJumpsByAYearEitherWayChangesNoNeighbour() throws IOException {
        List<Host> hosts = bed.lan().addSubnet("a", 2);
        Path offset = Files.writeString(bed.folder().resolve("clock"), "+0d");
        TankRun tank = bed.start(Testbed.withClockOffset(offset), "a1", hosts.get(0));
        bed.start("a2", hosts.get(1));
        bed.settle();
        long changes = tank.events().count("neighbours");

        for (int days : new int[] {365, -365}) {
            Files.writeString(offset, "%+dd".formatted(days));
            bed.awaitThat(
                    "events with the new date",
                    () -> Math.round((tank.events().latestMillis() - System.currentTimeMillis()) / 86_400_000.0)
                            == days);
            bed.settle();
        }

        assertThat(tank.events().count("neighbours")).isEqualTo(changes);
        assertThat(tank.events().fishThat("revived")).isEmpty();
    }

    @Test
    void aHostWhoseNameIsLoopbackAsksNoNameServerAndMeetsOthersByMdns() throws IOException {
        List<Host> hosts = bed.lan().addSubnet("a", 2);
        Host host = hosts.get(0);
        Path names = Files.writeString(bed.folder().resolve("hosts"), "127.0.1.1 " + host.run("uname", "-n"));
        host.run("mount", "--bind", names.toString(), "/etc/hosts");
        host.run(
                "nft",
                "add table inet dns; add chain inet dns out { type filter hook output priority filter; };"
                        + " add rule inet dns out udp dport 53 counter drop");
        hosts.forEach(each -> each.drop("meta pkttype broadcast"));

        hosts.forEach(each -> bed.start(each.name(), each));

        bed.settle();
        assertThat(host.run("nft", "list", "table", "inet", "dns")).contains("counter packets 0 ");
    }
}
