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
    private static void closeAllBut(Reef reef, Machine stayer, long spread) {
        reef.simulation.running().stream()
                .filter(tank -> tank != stayer)
                .forEach(tank -> reef.simulation.after(reef.simulation.random().nextLong(spread + 1), tank::leave));
        reef.simulation.run(spread + 1_100);
        assertThat(reef.simulation.running()).containsExactly(stayer);
    }

    private static void assertTheNextMorningHasEachFishOnce(Reef reef) {
        int born = reef.born.size();
        reef.simulation.running().forEach(reef::close);
        reef.simulation.run(10_000);
        for (Machine tank : reef.simulation.machines()) {
            reef.simulation.after(reef.simulation.random().nextLong(5_000), tank::start);
        }
        reef.simulation.run(20_000);
        reef.awaitEveryFishOnce(2_000);
        assertThat(reef.born).hasSize(born);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 300, 1_500, 5_000, 60_000})
    void everyFishSwimsOnInTheOneTankThatStays(long spread) {
        Seeds.each(2, seed -> {
            RandomGenerator random = new SplittableRandom(seed);
            int[] sizes = seed % 2 == 0
                    ? new int[] {random.nextInt(8, 36)}
                    : random.ints(3, 2, 13).toArray();
            Reef reef = Reef.settled(seed, 0.1, sizes);

            closeAllBut(reef, reef.anyTank(), spread);

            reef.awaitEveryFishOnce(10_000);
            assertTheNextMorningHasEachFishOnce(reef);
        });
    }

    @Test
    void aTankThatClosesJustAsTheLongRowsBesideItHaveGoneStillFindsTheOneThatStays() {
        Seeds.each(2, seed -> {
            Reef reef = Reef.settled(seed, 0.1, 40);
            List<Machine> ring = PerfectRing.inRingOrder(reef.simulation.running());
            ring.subList(1, 20).forEach(Machine::leave);
            ring.subList(21, 40).forEach(Machine::leave);
            reef.simulation.run(990);

            reef.close(ring.get(20));

            reef.awaitEveryFishOnce(15_000);
        });
    }

    @Test
    void aRowClosesBetweenTwoComputersWhosePowerIsCutInTheSameInstant() {
        Seeds.each(3, seed -> {
            Reef reef = Reef.settled(seed, 0.1, 15);
            List<Machine> ring = PerfectRing.inRingOrder(reef.simulation.running());

            ring.get(1).powerOff();
            ring.get(14).powerOff();
            ring.subList(2, 14).forEach(Machine::leave);

            reef.simulation.run(1_100);
            reef.awaitEveryFishOnce(15_000);
        });
    }

    @Test
    void theTankThatStaysMayBeOfAReleaseThatKnowsNoHandOff() {
        Seeds.each(3, seed -> {
            Reef reef = Reef.settled(seed, 0.1, 12);
            Machine stayer = reef.anyTank();
            reef.simulation
                    .weather()
                    .drop(sent -> sent.to() == stayer && sent.message() instanceof StoreMessage.Handoff);

            closeAllBut(reef, stayer, 0);

            reef.awaitEveryFishOnce(10_000);
        });
    }

    @Test
    void aDrawnFishKeepsItsPicture() {
        Seeds.each(3, seed -> {
            Reef reef = Reef.settled(seed, 0.1, 20);
            List<Machine> ring = PerfectRing.inRingOrder(reef.simulation.running());
            Bytes picture = Bytes.ofText("scales ".repeat(10_000));
            Creation made =
                    reef.ask(ring.get(10), (aquarium, answer) -> aquarium.create("Dot", Species.TANG, picture, answer));
            Hash name = ((Creation.Born) made).fish().look().picture().orElseThrow();
            reef.simulation.run(3_000);

            closeAllBut(reef, ring.get(0), 0);

            reef.awaitEveryFishOnce(10_000);
            assertThat(reef.<Optional<Bytes>>ask(ring.get(0), (aquarium, answer) -> aquarium.picture(name, answer)))
                    .contains(picture);
        });
    }

    @Test
    void fishThatDoNotFitIntoTheLastTankWait() {
        Reef reef = new Reef(1, 0.01);
        reef.hatch = 220;
        Machine stayer = reef.start(5, "a").get(0);
        reef.simulation.run(2_000);

        closeAllBut(reef, stayer, 0);
        reef.simulation.run(6_000);

        assertThat(reef.of(stayer).fish).hasSize(2 * Aquarium.MAX_FISH);
        assertThat(reef.<Optional<Census>>ask(stayer, Aquarium::census)).contains(new Census(1, 1, 1_100));
        assertTheNextMorningHasEachFishOnce(reef);
    }

    @Test
    void aTankThatClosesByItselfDoesNotLinger() {
        Reef reef = Reef.settled(1, 1, 6);
        Machine tank = reef.anyTank();

        tank.leave();
        reef.simulation.run(100);

        assertThat(tank.isRunning()).isFalse();
    }
}
