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
        changesNoNeighbour(world -> {
            world.simulation.weather().setPacketLoss(0.05);
            world.simulation.run(600_000);
        });
    }

    @Test
    void delayWithJitterBetweenSubnetsChangesNoNeighbour() {
        changesNoNeighbour(world -> {
            world.simulation.weather().setWideDelay(100, 50);
            world.simulation.run(600_000);
        });
    }

    @Test
    void pausesOfOneSecondChangeNoNeighbour() {
        changesNoNeighbour(world -> {
            for (Machine tank : world.simulation.running()) {
                tank.pause(1_000);
                world.simulation.run(10_017);
            }
        });
    }

    @Test
    void thirtyPercentLossLosesNoFish() {
        losesNoFish(world -> {
            world.simulation.weather().setPacketLoss(0.3);
            world.simulation.run(60_000);
        });
    }

    @Test
    void aFlappingCableLosesNoFish() {
        losesNoFish(world -> {
            Machine tank = world.anyTank();
            for (int flap = 0; flap < 15; flap++) {
                world.simulation.weather().unplug(tank);
                world.simulation.run(world.simulation.random().nextLong(200, 4_000));
                world.simulation.weather().plug(tank);
                world.simulation.run(world.simulation.random().nextLong(200, 4_000));
            }
        });
    }

    @Test
    void aTankThatHearsButIsNotHeardLosesNoFish() {
        losesNoFish(world -> {
            Machine mute = world.anyTank();
            for (Machine other : world.simulation.running()) {
                if (other != mute) {
                    world.simulation.weather().block(mute, other);
                    world.simulation.run(8_000);
                }
            }
        });
    }

    private static void changesNoNeighbour(Consumer<CheckedWorld> trouble) {
        Seeds.each(3, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 2, 3, 2);
            List<Integer> before = world.neighbourChanges();
            world.forbidDoubles();

            trouble.accept(world);

            assertThat(world.neighbourChanges()).isEqualTo(before);
        });
    }

    private static void losesNoFish(Consumer<CheckedWorld> trouble) {
        Seeds.each(4, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 20, 3, 2);

            trouble.accept(world);
            world.simulation.weather().clear();

            world.simulation.run(6_000);
            PerfectRing.await(world.simulation, 30_000);
            world.simulation.run(8_000);
            world.awaitLastingOrder(200);
        });
    }
}
