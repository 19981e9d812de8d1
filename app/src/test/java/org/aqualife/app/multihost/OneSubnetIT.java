package org.aqualife.app.multihost;

import static org.aqualife.app.multihost.Testbed.FISH_PER_TANK;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aqualife.overlay.testkit.lan.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OneSubnetIT {
    @RegisterExtension
    final Testbed bed = new Testbed();

    @Test
    void tanksThatStartTogetherFormOneRingAndShareTheirFish() {
        bed.startSubnet("a", 4);

        bed.settle();

        assertThat(bed.census().born()).hasSize(4 * FISH_PER_TANK);
        assertThat(bed.tank("a1").output()).isEmptyFile();
    }

    @Test
    void threeTanksOnOneComputerMeetOverLoopbackAndStayThere() {
        List<Host> hosts = bed.lan().addSubnet("a", 2);
        bed.start("outside", hosts.get(1));
        List<String> names = List.of("one", "two", "three");
        names.forEach(name -> bed.start(name, hosts.get(0), "--interface", "lo"));

        bed.awaitRing("one", "two", "three");
        bed.awaitRing("outside");
        assertThat(bed.tank("outside").events().fishThat("left")).isEmpty();
        bed.awaitThat(
                "a visitor in each tank",
                () -> names.stream()
                        .noneMatch(name ->
                                bed.tank(name).events().fishThat("arrived").isEmpty()));
        bed.awaitEveryFishOnce();

        assertThat(names.stream().map(name -> bed.tank(name).events().port())).doesNotHaveDuplicates();
        assertThat(bed.tank("outside").events().fishThat("arrived")).isEmpty();
    }

    @Test
    void aTankThatIsClosedHandsItsFishToItsNeighbours() {
        bed.startSubnet("a", 3);
        bed.settle();
        TankRun leaver = bed.tank("a2");
        bed.awaitThat("fish in the leaver", () -> leaver.events().fish().size() >= 2);

        bed.terminate("a2");

        assertThat(leaver.events().fish()).isEmpty();
        assertThat(leaver.output()).isEmptyFile();
        bed.settle();
        assertThat(bed.census().born()).hasSize(3 * FISH_PER_TANK);
    }

    @Test
    void theRingClosesRoundACrashAndAnUnpluggedHostWhichLaterMergesBack() {
        bed.startSubnet("a", 5);
        bed.settle();

        bed.kill("a3");
        bed.awaitRing();

        bed.lan().host("a2").unplug();
        bed.awaitRing("a1", "a4", "a5");
        bed.awaitRing("a2");

        bed.lan().host("a2").plug();
        bed.awaitRing();
        bed.awaitCrossings();
    }

    @Test
    void aRestartedTankReturnsToItsSeatAndHatchesNoMoreFish() {
        bed.startSubnet("a", 4);
        bed.settle();
        List<String> order = bed.awaitRing("a1", "a2", "a3", "a4");

        bed.terminate("a2");
        bed.awaitRing();
        bed.start("a2", bed.lan().host("a2"));
        bed.settle();

        assertThat(bed.awaitRing("a1", "a2", "a3", "a4")).isEqualTo(order);
        assertThat(bed.census().born()).hasSize(4 * FISH_PER_TANK);
    }
}
