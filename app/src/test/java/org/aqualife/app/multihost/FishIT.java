package org.aqualife.app.multihost;

import static org.aqualife.app.multihost.Testbed.FISH_PER_TANK;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.aqualife.overlay.testkit.lan.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** No fish is lost or doubled, whatever happens to the tanks. */
class FishIT {
    private static final int KILL_ROUNDS = 12;

    @RegisterExtension
    final Testbed bed = new Testbed();

    @Test
    void theFishOfTwoKilledTanksAreRevivedAndARestartDoublesNone() {
        bed.startSubnet("a", 5);
        bed.settle();
        bed.awaitWorld("a1", 5, 5 * FISH_PER_TANK);
        bed.awaitThat("fish in a victim", () -> bed.tank("a2").events().fish().size() >= 2);

        bed.kill("a2", "a4");

        bed.awaitEveryFishOnce();
        assertThat(Stream.of("a1", "a3", "a5").flatMap(name -> bed.tank(name).events().fishThat("revived").stream()))
                .isNotEmpty();
        bed.start("a2", bed.lan().host("a2"));
        bed.settle();
        bed.awaitLastingCensus();
        assertThat(bed.census().born()).hasSize(5 * FISH_PER_TANK);
    }

    @Test
    void theLastTankOfARoomThatClosesHasEveryFishAndResetComputersAddNone() throws IOException {
        bed.startSubnet("a", 6, "--speed=0.1");
        bed.awaitRing();
        bed.awaitWorld("a1", 6, 6 * FISH_PER_TANK);

        bed.terminate("a2", "a3", "a4", "a5", "a6");
        bed.awaitEveryFishOnce();

        bed.lan().host("a2").unplug();
        bed.wipe("a2");
        TankRun reset = bed.start("a2", bed.lan().host("a2"));
        bed.awaitThat("its first fish", () -> reset.events().fish().size() == FISH_PER_TANK);
        bed.lan().host("a2").plug();
        bed.awaitWorld("a1", 2, 6 * FISH_PER_TANK);
        bed.awaitEveryFishOnce();
        assertThat(bed.census().born()).hasSize(6 * FISH_PER_TANK);
    }

    @Test
    void fishThatWereDoubledInASplitAreSingleAgainAfterIt() {
        bed.startSubnet("a", 4);
        bed.settle();
        List<Host> hosts = bed.lan().hosts();

        bed.lan().cut(hosts.subList(0, 2), hosts.subList(2, 4));
        bed.awaitRing("a1", "a2");
        bed.awaitRing("a3", "a4");
        bed.awaitThat("fish on both sides", () -> bed.census().doubled().size() > FISH_PER_TANK);
        bed.lan().heal();

        bed.settle();
        bed.awaitLastingCensus();
        bed.awaitWorld("a3", 4, 4 * FISH_PER_TANK);
    }

    @Test
    void afterAPowerCutEveryFishIsBackOnce() {
        bed.startSubnet("a", 4);
        bed.settle();

        bed.kill("a1", "a2", "a3", "a4");
        bed.lan().hosts().forEach(host -> bed.start(host.name(), host));

        bed.settle();
        bed.awaitLastingCensus();
        assertThat(bed.census().born()).hasSize(4 * FISH_PER_TANK);
    }

    @Test
    void tanksKilledAgainAndAgainInMidHandOverEndWithEveryFishOnce() {
        // At this speed a fish crosses a tank in a few steps, so hand-overs are always under way.
        String fast = "--speed=200";
        bed.startSubnet("a", 4, fast);
        bed.settle();
        List<Host> hosts = new ArrayList<>(bed.lan().hosts());
        Random random = new Random(4);

        for (int round = 0; round < KILL_ROUNDS; round++) {
            Collections.shuffle(hosts, random);
            List<Host> victims = hosts.subList(0, 1 + round % 2);
            TankRun first = bed.tank(victims.get(0).name());
            int handed = first.events().catchUp().fishThat("left").size();
            bed.awaitThat("a hand-over", () -> first.events().fishThat("left").size() > handed);
            bed.kill(victims.stream().map(Host::name).toArray(String[]::new));
            victims.forEach(host -> bed.start(host.name(), host, fast));
        }

        bed.settle();
        bed.awaitLastingCensus();
        bed.awaitWorld("a1", 4, 4 * FISH_PER_TANK);
        assertThat(bed.census().born()).hasSize(4 * FISH_PER_TANK);
        hosts.forEach(host -> assertThat(bed.tank(host.name()).printed()).isEmpty());
    }
}
