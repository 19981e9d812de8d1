package org.aqualife.aquarium.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.junit.jupiter.api.Test;

/** A poor network changes no neighbour, and a bad one loses no fish. */
class SteadinessTest {
    @Test
    void tenMinutesOfFivePercentLossChangeNoNeighbour() {
        changesNoNeighbour(reef -> {
            reef.simulation.weather().setPacketLoss(0.05);
            reef.simulation.run(600_000);
        });
    }

    @Test
    void delayWithJitterBetweenSubnetsChangesNoNeighbour() {
        changesNoNeighbour(reef -> {
            reef.simulation.weather().setWideDelay(100, 50);
            reef.simulation.run(600_000);
        });
    }

    @Test
    void pausesOfOneSecondChangeNoNeighbour() {
        changesNoNeighbour(reef -> {
            for (Machine tank : reef.simulation.running()) {
                tank.pause(1_000);
                reef.simulation.run(10_017);
            }
        });
    }

    @Test
    void thirtyPercentLossLosesNoFish() {
        losesNoFish(reef -> {
            reef.simulation.weather().setPacketLoss(0.3);
            reef.simulation.run(60_000);
        });
    }

    @Test
    void aFlappingCableLosesNoFish() {
        losesNoFish(reef -> {
            Machine tank = reef.anyTank();
            for (int flap = 0; flap < 15; flap++) {
                reef.simulation.weather().unplug(tank);
                reef.simulation.run(reef.simulation.random().nextLong(200, 4_000));
                reef.simulation.weather().plug(tank);
                reef.simulation.run(reef.simulation.random().nextLong(200, 4_000));
            }
        });
    }

    @Test
    void aTankThatHearsButIsNotHeardLosesNoFish() {
        losesNoFish(reef -> {
            Machine mute = reef.anyTank();
            for (Machine other : reef.simulation.running()) {
                if (other != mute) {
                    reef.simulation.weather().block(mute, other);
                    reef.simulation.run(8_000);
                }
            }
        });
    }

    private static void changesNoNeighbour(Consumer<Reef> trouble) {
        Seeds.each(3, seed -> {
            Reef reef = Reef.settled(seed, 2, 3, 2);
            List<Integer> before = reef.neighbourChanges();
            reef.forbidDoubles();

            trouble.accept(reef);

            assertThat(reef.neighbourChanges()).isEqualTo(before);
        });
    }

    private static void losesNoFish(Consumer<Reef> trouble) {
        Seeds.each(4, seed -> {
            Reef reef = Reef.settled(seed, 20, 3, 2);

            trouble.accept(reef);
            reef.simulation.weather().clear();

            reef.simulation.run(6_000);
            PerfectRing.await(reef.simulation, 30_000);
            reef.simulation.run(8_000);
            reef.awaitLastingOrder(200);
        });
    }
}
