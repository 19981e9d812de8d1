package org.aqualife.aquarium;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.junit.jupiter.api.Test;

/** The number of fish follows the number of tanks. */
class PopulationTest {
    private static void bootAfresh(Reef reef, List<Machine> tanks) {
        tanks.forEach(Machine::leave);
        reef.simulation.run(8_000);
        for (Machine tank : tanks) {
            reef.wipe(tank);
            reef.simulation.after(reef.simulation.random().nextLong(3_000), tank::start);
        }
    }

    private static int alive(Reef reef) {
        return reef.born.size() - reef.died.size();
    }

    @Test
    void computersThatAreResetAtEachBootAndCannotBeRecognisedAddNoFish() {
        Seeds.each(4, seed -> {
            Reef reef = new Reef(seed, 5);
            reef.seeded = false;
            reef.hatch = 12;
            List<Machine> tanks = reef.start(4, "a");

            for (int boot = 0; boot < 3; boot++) {
                bootAfresh(reef, tanks.subList(1, 4));
                reef.simulation.run(20_000);
            }

            assertThat(reef.born).hasSize(48);
            reef.awaitEveryFishOnce(200);
        });
    }

    @Test
    void aResetComputerThatFindsItsFishInTheWorldOwnsThemAgain() {
        Reef reef = Reef.settled(1, 5, 4);
        Machine reset = reef.anyTank();
        List<FishId> before =
                reef.of(reset).aquarium.ownFish().stream().map(Fish::id).toList();

        bootAfresh(reef, List.of(reset));
        reef.simulation.run(6_000);

        assertThat(reef.of(reset).aquarium.ownFish()).map(Fish::id).isEqualTo(before);
        assertThat(reef.of(reset).arrivals).doesNotContain(Arrival.BORN);
    }

    @Test
    void resetComputersWhoseNetworkComesUpAfterTheirTankAddNoFish() {
        Seeds.each(3, seed -> {
            Reef reef = Reef.settled(seed, 5, 4);
            List<Machine> reset = reef.simulation.running().subList(1, 4);

            for (int boot = 0; boot < 3; boot++) {
                bootAfresh(reef, reset);
                reset.forEach(reef.simulation.weather()::unplug);
                reef.simulation.run(10_000);
                assertThat(reset).allMatch(tank -> reef.of(tank).fish.size() == Reef.FISH_PER_TANK);
                reef.simulation.weather().clear();
                PerfectRing.await(reef.simulation, 15_000);
                reef.simulation.run(5_000);
            }

            assertThat(reef.born).hasSize(4 * Reef.FISH_PER_TANK);
            reef.awaitLastingOrder(200);
        });
    }

    @Test
    void aNewComputerHatchesItsFishOnceTheTanksAreBackWhoseFishFillTheWorld() {
        Reef reef = Reef.settled(1, 1, 4);
        List<Machine> closed = reef.simulation.running().subList(1, 4);
        closed.forEach(reef::close);
        Machine newcomer = reef.add(1, "a").get(0).start();
        reef.simulation.run(20_000);
        assertThat(reef.born).hasSize(4 * Reef.FISH_PER_TANK);
        reef.close(newcomer);

        newcomer.start();
        reef.simulation.run(5_000);
        closed.forEach(Machine::start);
        reef.simulation.run(30_000);

        assertThat(Collections.frequency(reef.of(newcomer).arrivals, Arrival.BORN))
                .isEqualTo(Reef.FISH_PER_TANK);
    }

    @Test
    void oneSlowTankDoesNotMakeAWildWorldBreedWithoutBound() {
        Seeds.each(2, seed -> {
            Reef reef = new Reef(seed, 1_000);
            reef.ecosystem = Ecosystem.WILD;
            reef.hatch = 20;
            reef.speeds.put(reef.add(3, "a").get(0), 1.0);
            reef.simulation.machines().forEach(Machine::start);

            reef.simulation.run(60_000);

            // Two tanks may count at the same moment, and each then bears a clutch.
            assertThat(alive(reef)).isBetween(40, 3 * Nursery.MAX_WILD_PER_TANK + 3);
        });
    }

    @Test
    void norDoTanksThatAreRestartedAgainAndAgain() {
        Reef reef = new Reef(1, 200);
        reef.ecosystem = Ecosystem.WILD;
        reef.hatch = 24;
        List<Machine> tanks = reef.start(3, "a");

        for (int restart = 0; restart < 30; restart++) {
            Machine tank = tanks.get(restart % 3);
            reef.close(tank);
            tank.start();
            reef.simulation.run(3_000);
        }

        assertThat(alive(reef)).isBetween(40, 3 * Nursery.MAX_WILD_PER_TANK + 6);
    }
}
