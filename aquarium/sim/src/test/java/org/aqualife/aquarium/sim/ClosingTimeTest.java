package org.aqualife.aquarium.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.Creation;
import org.aqualife.aquarium.census.Census;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.store.StoreMessage;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A room closes. Its fish are slow, so that the tank that stays has seen few of them. */
class ClosingTimeTest {
    private static void closeAllBut(CheckedWorld world, Machine stayer, long spread) {
        world.simulation.running().stream()
                .filter(tank -> tank != stayer)
                .forEach(
                        tank -> world.simulation.after(world.simulation.random().nextLong(spread + 1), tank::leave));
        world.simulation.run(spread + 1_100);
        assertThat(world.simulation.running()).containsExactly(stayer);
    }

    private static void assertTheNextMorningHasEachFishOnce(CheckedWorld world) {
        int born = world.born.size();
        world.simulation.running().forEach(world::close);
        world.simulation.run(10_000);
        for (Machine tank : world.simulation.machines()) {
            world.simulation.after(world.simulation.random().nextLong(5_000), tank::start);
        }
        world.simulation.run(20_000);
        world.awaitEveryFishOnce(2_000);
        assertThat(world.born).hasSize(born);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 300, 1_500, 5_000, 60_000})
    void everyFishSwimsOnInTheOneTankThatStays(long spread) {
        Seeds.each(2, seed -> {
            RandomGenerator random = new SplittableRandom(seed);
            int[] sizes = seed % 2 == 0
                    ? new int[] {random.nextInt(8, 36)}
                    : random.ints(3, 2, 13).toArray();
            CheckedWorld world = CheckedWorld.settled(seed, 0.1, sizes);

            closeAllBut(world, world.anyTank(), spread);

            world.awaitEveryFishOnce(10_000);
            assertTheNextMorningHasEachFishOnce(world);
        });
    }

    @Test
    void aTankThatClosesJustAsTheLongRowsBesideItHaveGoneStillFindsTheOneThatStays() {
        Seeds.each(2, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 0.1, 40);
            List<Machine> ring = PerfectRing.inRingOrder(world.simulation.running());
            ring.subList(1, 20).forEach(Machine::leave);
            ring.subList(21, 40).forEach(Machine::leave);
            world.simulation.run(990);

            world.close(ring.get(20));

            world.awaitEveryFishOnce(15_000);
        });
    }

    @Test
    void aRowClosesBetweenTwoComputersWhosePowerIsCutInTheSameInstant() {
        Seeds.each(3, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 0.1, 15);
            List<Machine> ring = PerfectRing.inRingOrder(world.simulation.running());

            ring.get(1).powerOff();
            ring.get(14).powerOff();
            ring.subList(2, 14).forEach(Machine::leave);

            world.simulation.run(1_100);
            world.awaitEveryFishOnce(15_000);
        });
    }

    @Test
    void theTankThatStaysMayBeOfAReleaseThatKnowsNoHandOff() {
        Seeds.each(3, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 0.1, 12);
            Machine stayer = world.anyTank();
            world.simulation
                    .weather()
                    .drop(sent -> sent.to() == stayer && sent.message() instanceof StoreMessage.Handoff);

            closeAllBut(world, stayer, 0);

            world.awaitEveryFishOnce(10_000);
        });
    }

    @Test
    void aDrawnFishKeepsItsPicture() {
        Seeds.each(3, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 0.1, 20);
            List<Machine> ring = PerfectRing.inRingOrder(world.simulation.running());
            Bytes picture = Bytes.ofText("scales ".repeat(10_000));
            Creation made = world.ask(
                    ring.get(10), (aquarium, answer) -> aquarium.create("Dot", Species.TANG, picture, answer));
            Hash name = ((Creation.Born) made).fish().look().picture().orElseThrow();
            world.simulation.run(3_000);

            closeAllBut(world, ring.get(0), 0);

            world.awaitEveryFishOnce(10_000);
            assertThat(world.<Optional<Bytes>>ask(ring.get(0), (aquarium, answer) -> aquarium.picture(name, answer)))
                    .contains(picture);
        });
    }

    @Test
    void fishThatDoNotFitIntoTheLastTankWait() {
        CheckedWorld world = new CheckedWorld(1, 0.01);
        world.hatch = 220;
        Machine stayer = world.start(5, "a").get(0);
        world.simulation.run(2_000);

        closeAllBut(world, stayer, 0);
        world.simulation.run(6_000);

        assertThat(world.of(stayer).fish).hasSize(2 * Aquarium.MAX_FISH);
        assertThat(world.<Optional<Census>>ask(stayer, Aquarium::census)).contains(new Census(1, 1, 1_100));
        assertTheNextMorningHasEachFishOnce(world);
    }

    @Test
    void aTankThatClosesByItselfDoesNotLinger() {
        CheckedWorld world = CheckedWorld.settled(1, 1, 6);
        Machine tank = world.anyTank();

        tank.leave();
        world.simulation.run(100);

        assertThat(tank.isRunning()).isFalse();
    }
}
