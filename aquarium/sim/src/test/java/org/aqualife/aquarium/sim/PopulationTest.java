package org.aqualife.aquarium.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.aqualife.aquarium.Arrival;
import org.aqualife.aquarium.Ecosystem;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.junit.jupiter.api.Test;

/** The number of fish follows the number of tanks. */
class PopulationTest {
    /** As in {@code WildBirths}. */
    private static final int MAX_WILD_PER_TANK = 24;

    private static void bootAfresh(CheckedWorld world, List<Machine> tanks) {
        tanks.forEach(Machine::leave);
        world.simulation.run(8_000);
        for (Machine tank : tanks) {
            world.wipe(tank);
            world.simulation.after(world.simulation.random().nextLong(3_000), tank::start);
        }
    }

    private static int alive(CheckedWorld world) {
        return world.born.size() - world.died.size();
    }

    @Test
    void computersThatAreResetAtEachBootAndCannotBeRecognisedAddNoFish() {
        Seeds.each(4, seed -> {
            CheckedWorld world = new CheckedWorld(seed, 5);
            world.seeded = false;
            world.hatch = 12;
            List<Machine> tanks = world.start(4, "a");

            for (int boot = 0; boot < 3; boot++) {
                bootAfresh(world, tanks.subList(1, 4));
                world.simulation.run(20_000);
            }

            assertThat(world.born).hasSize(48);
            world.awaitEveryFishOnce(200);
        });
    }

    @Test
    void aResetComputerThatFindsItsFishInTheWorldOwnsThemAgain() {
        CheckedWorld world = CheckedWorld.settled(1, 5, 4);
        Machine reset = world.anyTank();
        List<FishId> before =
                world.of(reset).aquarium.ownFish().stream().map(Fish::id).toList();

        bootAfresh(world, List.of(reset));
        world.simulation.run(6_000);

        assertThat(world.of(reset).aquarium.ownFish()).map(Fish::id).isEqualTo(before);
        assertThat(world.of(reset).arrivals).doesNotContain(Arrival.BORN);
    }

    @Test
    void resetComputersWhoseNetworkComesUpAfterTheirTankAddNoFish() {
        Seeds.each(3, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 5, 4);
            List<Machine> reset = world.simulation.running().subList(1, 4);

            for (int boot = 0; boot < 3; boot++) {
                bootAfresh(world, reset);
                reset.forEach(world.simulation.weather()::unplug);
                world.simulation.run(10_000);
                assertThat(reset).allMatch(tank -> world.of(tank).fish.size() == CheckedWorld.FISH_PER_TANK);
                world.simulation.weather().clear();
                PerfectRing.await(world.simulation, 15_000);
                world.simulation.run(5_000);
            }

            assertThat(world.born).hasSize(4 * CheckedWorld.FISH_PER_TANK);
            world.awaitLastingOrder(200);
        });
    }

    @Test
    void aNewComputerHatchesItsFishOnceTheTanksAreBackWhoseFishFillTheWorld() {
        CheckedWorld world = CheckedWorld.settled(1, 1, 4);
        List<Machine> closed = world.simulation.running().subList(1, 4);
        closed.forEach(world::close);
        Machine newcomer = world.add(1, "a").get(0).start();
        world.simulation.run(20_000);
        assertThat(world.born).hasSize(4 * CheckedWorld.FISH_PER_TANK);
        world.close(newcomer);

        newcomer.start();
        world.simulation.run(5_000);
        closed.forEach(Machine::start);
        world.simulation.run(30_000);

        assertThat(Collections.frequency(world.of(newcomer).arrivals, Arrival.BORN))
                .isEqualTo(CheckedWorld.FISH_PER_TANK);
    }

    @Test
    void oneSlowTankDoesNotMakeAWildWorldBreedWithoutBound() {
        Seeds.each(2, seed -> {
            CheckedWorld world = new CheckedWorld(seed, 1_000);
            world.ecosystem = Ecosystem.WILD;
            world.hatch = 20;
            world.speeds.put(world.add(3, "a").get(0), 1.0);
            world.simulation.machines().forEach(Machine::start);

            world.simulation.run(60_000);

            // Two tanks may count at the same moment, and each then bears a clutch.
            assertThat(alive(world)).isBetween(40, 3 * MAX_WILD_PER_TANK + 3);
        });
    }

    @Test
    void norDoTanksThatAreRestartedAgainAndAgain() {
        CheckedWorld world = new CheckedWorld(1, 200);
        world.ecosystem = Ecosystem.WILD;
        world.hatch = 24;
        List<Machine> tanks = world.start(3, "a");

        for (int restart = 0; restart < 30; restart++) {
            Machine tank = tanks.get(restart % 3);
            world.close(tank);
            tank.start();
            world.simulation.run(3_000);
        }

        assertThat(alive(world)).isBetween(40, 3 * MAX_WILD_PER_TANK + 6);
    }
}
