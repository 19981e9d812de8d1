package org.aqualife.aquarium.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aqualife.aquarium.Arrival;
import org.aqualife.aquarium.Departure;
import org.aqualife.aquarium.encoding.TankMessage;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.peer.Payload;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises of docs/fish.md, one at a time. Hand-over has tests of its own. */
class PromisesTest {
    private static CheckedWorld anyWorld(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        int[] sizes = random.ints(random.nextBoolean() ? 1 : random.nextInt(2, 5), 3, 13)
                .toArray();
        return CheckedWorld.settled(seed, random.nextBoolean() ? 1 : 20, sizes);
    }

    @Test
    void fishAreBackWithinThreeSecondsOfAKilledTank() {
        Seeds.each(12, seed -> {
            CheckedWorld world = anyWorld(seed);

            world.anyTank().kill();

            world.forbidDoubles();
            world.awaitEveryFishOnce(3_000);
        });
    }

    @Test
    void fishAreBackWithinFiveSecondsOfAnUnpluggedTank() {
        Seeds.each(12, seed -> {
            CheckedWorld world = anyWorld(seed);

            world.anyTank().powerOff();

            world.awaitEveryFishOnce(5_000);
        });
    }

    /** The fish that it was the root of have to be followed from where their replicas last heard of them. */
    @Test
    void theseTimesHoldAlsoWithSlowLinksAndJustBeforeAnUpkeep() {
        Seeds.each(4, seed -> {
            CheckedWorld world = new CheckedWorld(seed, seed % 4 < 2 ? 1 : 20);
            world.simulation.weather().setWideDelay(80, 10);
            world.start(3, "a");
            world.start(3, "b");
            world.simulation.run(Timing.UPKEEP - 5_000);

            if (seed % 2 == 0) {
                world.anyTank().kill();
            } else {
                world.anyTank().powerOff();
            }

            world.awaitEveryFishOnce(seed % 2 == 0 ? 3_000 : 5_000);
        });
    }

    @Test
    void anyTwoTanksMayVanishAtOnce() {
        for (int pair = 0; pair < 25; pair++) {
            CheckedWorld world = CheckedWorld.settled(1, 20, 5);
            List<Machine> tanks = world.simulation.running();

            tanks.get(pair / 5).powerOff();
            tanks.get(pair % 5).kill();

            world.awaitEveryFishOnce(6_000);
        }
    }

    @Test
    void aWholeSubnetMayVanishEvenOneLongerThanALeafset() {
        Seeds.each(3, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 1, 3, 24, 1, 5);

            world.simulation.machinesIn(seed % 3 == 0 ? "a" : "b").forEach(Machine::powerOff);

            world.awaitEveryFishOnce(12_000);
            assertThat(world.simulation.running())
                    .anyMatch(tank -> world.of(tank).arrivals.contains(Arrival.REVIVED));
        });
    }

    @Test
    void duplicatesAreGoneWithinFiveSecondsOfAMerge() {
        Seeds.each(10, seed -> {
            CheckedWorld world = anyWorld(seed);
            List<Machine> tanks = world.simulation.running();
            world.simulation
                    .weather()
                    .partition(tanks.subList(0, 1 + world.simulation.random().nextInt(tanks.size() - 1)));
            // The longer the partition, the longer TCP waits before it tries a link again.
            world.simulation.run(seed % 3 == 0 ? 55_000 : 15_000);
            assertThat(world.born).anyMatch(fish -> world.tanksWith(fish).size() == 2);

            world.simulation.weather().clear();
            PerfectRing.await(world.simulation, 15_000);
            world.simulation.run(4_800);

            world.awaitLastingOrder(200);
        });
    }

    @Test
    void aTankThatWakesFromSleepGivesUpWhatWasRevivedAndLosesNothing() {
        Seeds.each(10, seed -> {
            CheckedWorld world = anyWorld(seed);
            Machine sleeper = world.anyTank();
            long sleep = world.simulation.random().nextLong(1_500, seed % 2 == 0 ? 5_000 : 100_000);

            sleeper.pause(sleep);
            world.simulation.weather().unplug(sleeper);
            world.simulation.run(sleep);
            world.simulation.weather().clear();
            PerfectRing.await(world.simulation, 10_000);
            world.simulation.run(4_800);

            world.awaitLastingOrder(200);
        });
    }

    @Test
    void afterAPowerCutEveryFishIsBackOnceAndNoneIsBornAgain() {
        Seeds.each(10, seed -> {
            CheckedWorld world = anyWorld(seed);
            List<Machine> tanks = world.simulation.running();

            tanks.forEach(Machine::powerOff);
            long spread = seed % 2 == 0 ? 500 : 20_000;
            tanks.forEach(
                    tank -> world.simulation.after(world.simulation.random().nextLong(spread), tank::start));
            world.simulation.run(spread + 10_000);

            world.awaitLastingOrder(200);
            assertThat(world.born).hasSize(CheckedWorld.FISH_PER_TANK * tanks.size());
        });
    }

    @Test
    void theOldRecordsOfATankThatStartsLaterTakeNoFishOutOfTheWater() {
        Seeds.each(5, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 20, 6);
            List<Machine> tanks = world.simulation.running();
            tanks.forEach(Machine::powerOff);

            for (Machine tank : tanks) {
                world.speeds.put(tank, 0.01);
                tank.start();
                world.simulation.run(8_000);
            }

            assertThat(tanks).flatMap(tank -> world.of(tank).departures).doesNotContain(Departure.DUPLICATE);
            world.awaitEveryFishOnce(200);
        });
    }

    @Test
    void aTankThatIsStartedAloneHasItsOwnFishAndKeepsThem() {
        CheckedWorld world = CheckedWorld.settled(1, 20, 6);
        Machine home = world.anyTank();
        List<FishId> own =
                world.of(home).aquarium.ownFish().stream().map(Fish::id).toList();
        world.close(home);
        world.simulation.running().forEach(Machine::powerOff);

        home.start();
        world.simulation.run(2_000);

        assertThat(world.of(home).fish).containsAll(own);
        assertThat(world.of(home).arrivals).containsOnly(Arrival.RESTORED);
        world.simulation.run(60_000);
        assertThat(own).hasSize(CheckedWorld.FISH_PER_TANK);
        assertThat(world.of(home).departures).isEmpty();
    }

    @Test
    void aRestartPullsNoFishHome() {
        Seeds.each(8, seed -> {
            CheckedWorld world = anyWorld(seed);
            Machine restarted = world.anyTank();
            world.forbidDoubles();
            world.close(restarted);
            world.simulation.run(world.simulation.random().nextLong(30_000));

            restarted.start();
            world.simulation.run(10_000);

            assertThat(world.of(restarted).arrivals).doesNotContain(Arrival.RESTORED, Arrival.REVIVED);
            world.awaitEveryFishOnce(200);
        });
    }

    @Test
    void aRemovedFishLeavesWhicheverTankHasItAndItsMakerForgetsIt() {
        CheckedWorld world = CheckedWorld.settled(1, 1, 6);
        Machine maker = world.simulation.running().get(0);
        FishId fish = world.of(maker).aquarium.ownFish().get(0).id();
        Machine holder = world.tanksWith(fish).get(0);

        world.remove(
                world.simulation.running().stream()
                        .filter(tank -> tank != holder && tank != maker)
                        .findFirst()
                        .orElseThrow(),
                fish);
        world.simulation.run(50);

        assertThat(world.of(holder).departures).contains(Departure.REMOVED);
        world.simulation.run(60_000);
        assertThat(world.of(maker).aquarium.ownFish()).hasSize(CheckedWorld.FISH_PER_TANK - 1);
        world.awaitEveryFishOnce(200);
    }

    @Test
    void aRemovedFishStaysGoneWhenAnOldDiskComesBackEvenAfterAPowerCut() {
        Seeds.each(5, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 20, 6);
            Machine maker = world.anyTank();
            FishId fish = world.of(maker).aquarium.ownFish().get(0).id();
            maker.powerOff();
            world.simulation.run(10_000);
            world.remove(world.anyTank(), fish);
            List<Machine> others = world.simulation.running();
            others.forEach(Machine::powerOff);
            others.forEach(Machine::start);
            world.simulation.run(10_000);
            world.simulation.afterEveryStep(
                    tank -> assertThat(world.of(tank).fish).doesNotContain(fish));

            maker.start();

            world.awaitLastingOrder(200);
            assertThat(world.of(maker).aquarium.ownFish()).hasSize(CheckedWorld.FISH_PER_TANK - 1);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void aRemovedFishGoesAgainWhenItsOldDiskStartsBeforeAllOthers(int tanks) {
        Seeds.each(3, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 1, tanks);
            Machine maker = world.anyTank();
            FishId fish = world.of(maker).aquarium.ownFish().get(0).id();
            world.close(maker);
            world.remove(world.anyTank(), fish);
            List<Machine> others = world.simulation.running();
            others.forEach(Machine::powerOff);

            for (Machine tank : Stream.concat(Stream.of(maker), others.stream()).toList()) {
                tank.start();
                world.simulation.run(5_000);
            }

            world.awaitLastingOrder(200);
        });
    }

    @Test
    void withNoFaultNoFishIsEverRevivedHoweverSlowTheWayToItsNeighbour() {
        CheckedWorld world = CheckedWorld.settled(1, 50, 3, 3, 3);
        world.simulation.weather().setWideDelay(150, 100);

        world.simulation.run(120_000);

        assertThat(world.simulation.running())
                .flatMap(tank -> world.of(tank).arrivals)
                .containsOnly(Arrival.BORN, Arrival.ARRIVED);
    }

    @Test
    void beyondThePromisesAFishWhoseRecordIsLostComesBackFromItsMaker() {
        CheckedWorld world = CheckedWorld.settled(1, 20, 30);
        List<Machine> ring = PerfectRing.inRingOrder(world.simulation.running());
        Machine survivor = ring.get(0);
        // A restart makes it forget the fish that it has seen, so only its disk has them.
        world.simulation.runUntil(
                300_000,
                "one of its fish is far away",
                () -> ring.subList(5, 26).stream()
                        .anyMatch(far -> world.of(survivor).aquarium.ownFish().stream()
                                .anyMatch(own -> world.of(far).fish.contains(own.id()))));

        world.close(survivor);
        survivor.start();
        world.simulation.run(3_000);
        world.simulation.running().stream().filter(tank -> tank != survivor).forEach(Machine::powerOff);
        world.simulation.run(100_000);

        assertThat(world.of(survivor).arrivals).contains(Arrival.RESTORED);
        assertThat(world.of(survivor).fish)
                .containsAll(world.of(survivor).aquarium.ownFish().stream()
                        .map(Fish::id)
                        .toList());
    }

    @Test
    void aFishWhoseTankMakerAndReplicasAllDieComesBackFromATankThatHasSeenIt() {
        Seeds.each(3, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 50, 12);
            Machine survivor = world.anyTank();
            world.simulation.runUntil(
                    600_000,
                    "it has seen every fish",
                    () -> world.of(survivor).seen.containsAll(world.born));
            FishId removed = List.copyOf(world.born).get(0);
            world.remove(world.anyTank(), removed);
            // After this, it last saw some of the fish at tanks that are no neighbours.
            world.close(world.simulation.running().stream()
                    .filter(tank ->
                            tank.contact().is(survivor.view().neighbours().right()))
                    .findFirst()
                    .orElseThrow());
            world.simulation.run(8_000);

            world.simulation.running().stream().filter(tank -> tank != survivor).forEach(Machine::powerOff);

            world.simulation.run(20_000);
            assertThat(world.of(survivor).fish).hasSize(world.born.size() - 1).doesNotContain(removed);
        });
    }

    @Test
    void aLongRowOfTanksThatCloseTogetherLosesNoFish() {
        Seeds.each(3, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 1, 17);
            List<Machine> row =
                    PerfectRing.inRingOrder(world.simulation.running()).subList(0, 15);

            row.forEach(Machine::leave);
            world.simulation.run(1_100);

            world.awaitEveryFishOnce(10_000);
        });
    }

    @Test
    void aTankThatClosesBesideASilentNeighbourLosesNoFish() {
        Seeds.each(5, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 1, 5);
            List<Machine> ring = PerfectRing.inRingOrder(world.simulation.running());

            world.simulation.weather().cut(ring.get(0), ring.get(1));
            world.close(ring.get(1));

            world.forbidDoubles();
            world.awaitEveryFishOnce(5_000);
        });
    }

    @Test
    void aFishWhoseOfferNeverGetsThroughIsRevivedAndALateOfferIsNotASecondCopy() {
        Seeds.each(5, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 20, 6);
            List<Machine> ring = PerfectRing.inRingOrder(world.simulation.running());

            world.forbidDoubles();

            Runnable mend = world.simulation
                    .weather()
                    .drop(sent -> sent.from() == ring.get(0)
                            && sent.message() instanceof Payload payload
                            && TankMessage.decode(payload.content()).orElseThrow() instanceof TankMessage.Offer);
            world.simulation.runUntil(
                    30_000,
                    "a fish is revived",
                    () -> ring.stream().anyMatch(tank -> world.of(tank).arrivals.contains(Arrival.REVIVED)));
            mend.run();

            world.awaitLastingOrder(4_000);
        });
    }
}
