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
    private static Reef anyWorld(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        int[] sizes = random.ints(random.nextBoolean() ? 1 : random.nextInt(2, 5), 3, 13)
                .toArray();
        return Reef.settled(seed, random.nextBoolean() ? 1 : 20, sizes);
    }

    @Test
    void fishAreBackWithinThreeSecondsOfAKilledTank() {
        Seeds.each(12, seed -> {
            Reef reef = anyWorld(seed);

            reef.anyTank().kill();

            reef.forbidDoubles();
            reef.awaitEveryFishOnce(3_000);
        });
    }

    @Test
    void fishAreBackWithinFiveSecondsOfAnUnpluggedTank() {
        Seeds.each(12, seed -> {
            Reef reef = anyWorld(seed);

            reef.anyTank().powerOff();

            reef.awaitEveryFishOnce(5_000);
        });
    }

    /** The fish that it was the root of have to be followed from where their replicas last heard of them. */
    @Test
    void theseTimesHoldAlsoWithSlowLinksAndJustBeforeAnUpkeep() {
        Seeds.each(4, seed -> {
            Reef reef = new Reef(seed, seed % 4 < 2 ? 1 : 20);
            reef.simulation.weather().setWideDelay(80, 10);
            reef.start(3, "a");
            reef.start(3, "b");
            reef.simulation.run(Timing.UPKEEP - 5_000);

            if (seed % 2 == 0) {
                reef.anyTank().kill();
            } else {
                reef.anyTank().powerOff();
            }

            reef.awaitEveryFishOnce(seed % 2 == 0 ? 3_000 : 5_000);
        });
    }

    @Test
    void anyTwoTanksMayVanishAtOnce() {
        for (int pair = 0; pair < 25; pair++) {
            Reef reef = Reef.settled(1, 20, 5);
            List<Machine> tanks = reef.simulation.running();

            tanks.get(pair / 5).powerOff();
            tanks.get(pair % 5).kill();

            reef.awaitEveryFishOnce(6_000);
        }
    }

    @Test
    void aWholeSubnetMayVanishEvenOneLongerThanALeafset() {
        Seeds.each(3, seed -> {
            Reef reef = Reef.settled(seed, 1, 3, 24, 1, 5);

            reef.simulation.machinesIn(seed % 3 == 0 ? "a" : "b").forEach(Machine::powerOff);

            reef.awaitEveryFishOnce(12_000);
            assertThat(reef.simulation.running())
                    .anyMatch(tank -> reef.of(tank).arrivals.contains(Arrival.REVIVED));
        });
    }

    @Test
    void duplicatesAreGoneWithinFiveSecondsOfAMerge() {
        Seeds.each(10, seed -> {
            Reef reef = anyWorld(seed);
            List<Machine> tanks = reef.simulation.running();
            reef.simulation
                    .weather()
                    .partition(tanks.subList(0, 1 + reef.simulation.random().nextInt(tanks.size() - 1)));
            // The longer the partition, the longer TCP waits before it tries a link again.
            reef.simulation.run(seed % 3 == 0 ? 55_000 : 15_000);
            assertThat(reef.born).anyMatch(fish -> reef.tanksWith(fish).size() == 2);

            reef.simulation.weather().clear();
            PerfectRing.await(reef.simulation, 15_000);
            reef.simulation.run(4_800);

            reef.awaitLastingOrder(200);
        });
    }

    @Test
    void aTankThatWakesFromSleepGivesUpWhatWasRevivedAndLosesNothing() {
        Seeds.each(10, seed -> {
            Reef reef = anyWorld(seed);
            Machine sleeper = reef.anyTank();
            long sleep = reef.simulation.random().nextLong(1_500, seed % 2 == 0 ? 5_000 : 100_000);

            sleeper.pause(sleep);
            reef.simulation.weather().unplug(sleeper);
            reef.simulation.run(sleep);
            reef.simulation.weather().clear();
            PerfectRing.await(reef.simulation, 10_000);
            reef.simulation.run(4_800);

            reef.awaitLastingOrder(200);
        });
    }

    @Test
    void afterAPowerCutEveryFishIsBackOnceAndNoneIsBornAgain() {
        Seeds.each(10, seed -> {
            Reef reef = anyWorld(seed);
            List<Machine> tanks = reef.simulation.running();

            tanks.forEach(Machine::powerOff);
            long spread = seed % 2 == 0 ? 500 : 20_000;
            tanks.forEach(tank -> reef.simulation.after(reef.simulation.random().nextLong(spread), tank::start));
            reef.simulation.run(spread + 10_000);

            reef.awaitLastingOrder(200);
            assertThat(reef.born).hasSize(Reef.FISH_PER_TANK * tanks.size());
        });
    }

    @Test
    void theOldRecordsOfATankThatStartsLaterTakeNoFishOutOfTheWater() {
        Seeds.each(5, seed -> {
            Reef reef = Reef.settled(seed, 20, 6);
            List<Machine> tanks = reef.simulation.running();
            tanks.forEach(Machine::powerOff);

            for (Machine tank : tanks) {
                reef.speeds.put(tank, 0.01);
                tank.start();
                reef.simulation.run(8_000);
            }

            assertThat(tanks).flatMap(tank -> reef.of(tank).departures).doesNotContain(Departure.DUPLICATE);
            reef.awaitEveryFishOnce(200);
        });
    }

    @Test
    void aTankThatIsStartedAloneHasItsOwnFishAndKeepsThem() {
        Reef reef = Reef.settled(1, 20, 6);
        Machine home = reef.anyTank();
        List<FishId> own =
                reef.of(home).aquarium.ownFish().stream().map(Fish::id).toList();
        reef.close(home);
        reef.simulation.running().forEach(Machine::powerOff);

        home.start();
        reef.simulation.run(2_000);

        assertThat(reef.of(home).fish).containsAll(own);
        assertThat(reef.of(home).arrivals).containsOnly(Arrival.RESTORED);
        reef.simulation.run(60_000);
        assertThat(own).hasSize(Reef.FISH_PER_TANK);
        assertThat(reef.of(home).departures).isEmpty();
    }

    @Test
    void aRestartPullsNoFishHome() {
        Seeds.each(8, seed -> {
            Reef reef = anyWorld(seed);
            Machine restarted = reef.anyTank();
            reef.forbidDoubles();
            reef.close(restarted);
            reef.simulation.run(reef.simulation.random().nextLong(30_000));

            restarted.start();
            reef.simulation.run(10_000);

            assertThat(reef.of(restarted).arrivals).doesNotContain(Arrival.RESTORED, Arrival.REVIVED);
            reef.awaitEveryFishOnce(200);
        });
    }

    @Test
    void aRemovedFishLeavesWhicheverTankHasItAndItsMakerForgetsIt() {
        Reef reef = Reef.settled(1, 1, 6);
        Machine maker = reef.simulation.running().get(0);
        FishId fish = reef.of(maker).aquarium.ownFish().get(0).id();
        Machine holder = reef.tanksWith(fish).get(0);

        reef.remove(
                reef.simulation.running().stream()
                        .filter(tank -> tank != holder && tank != maker)
                        .findFirst()
                        .orElseThrow(),
                fish);
        reef.simulation.run(50);

        assertThat(reef.of(holder).departures).contains(Departure.REMOVED);
        reef.simulation.run(60_000);
        assertThat(reef.of(maker).aquarium.ownFish()).hasSize(Reef.FISH_PER_TANK - 1);
        reef.awaitEveryFishOnce(200);
    }

    @Test
    void aRemovedFishStaysGoneWhenAnOldDiskComesBackEvenAfterAPowerCut() {
        Seeds.each(5, seed -> {
            Reef reef = Reef.settled(seed, 20, 6);
            Machine maker = reef.anyTank();
            FishId fish = reef.of(maker).aquarium.ownFish().get(0).id();
            maker.powerOff();
            reef.simulation.run(10_000);
            reef.remove(reef.anyTank(), fish);
            List<Machine> others = reef.simulation.running();
            others.forEach(Machine::powerOff);
            others.forEach(Machine::start);
            reef.simulation.run(10_000);
            reef.simulation.afterEveryStep(
                    tank -> assertThat(reef.of(tank).fish).doesNotContain(fish));

            maker.start();

            reef.awaitLastingOrder(200);
            assertThat(reef.of(maker).aquarium.ownFish()).hasSize(Reef.FISH_PER_TANK - 1);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void aRemovedFishGoesAgainWhenItsOldDiskStartsBeforeAllOthers(int tanks) {
        Seeds.each(3, seed -> {
            Reef reef = Reef.settled(seed, 1, tanks);
            Machine maker = reef.anyTank();
            FishId fish = reef.of(maker).aquarium.ownFish().get(0).id();
            reef.close(maker);
            reef.remove(reef.anyTank(), fish);
            List<Machine> others = reef.simulation.running();
            others.forEach(Machine::powerOff);

            for (Machine tank : Stream.concat(Stream.of(maker), others.stream()).toList()) {
                tank.start();
                reef.simulation.run(5_000);
            }

            reef.awaitLastingOrder(200);
        });
    }

    @Test
    void withNoFaultNoFishIsEverRevivedHoweverSlowTheWayToItsNeighbour() {
        Reef reef = Reef.settled(1, 50, 3, 3, 3);
        reef.simulation.weather().setWideDelay(150, 100);

        reef.simulation.run(120_000);

        assertThat(reef.simulation.running())
                .flatMap(tank -> reef.of(tank).arrivals)
                .containsOnly(Arrival.BORN, Arrival.ARRIVED);
    }

    @Test
    void beyondThePromisesAFishWhoseRecordIsLostComesBackFromItsMaker() {
        Reef reef = Reef.settled(1, 20, 30);
        List<Machine> ring = PerfectRing.inRingOrder(reef.simulation.running());
        Machine survivor = ring.get(0);
        // A restart makes it forget the fish that it has seen, so only its disk has them.
        reef.simulation.runUntil(
                300_000,
                "one of its fish is far away",
                () -> ring.subList(5, 26).stream()
                        .anyMatch(far -> reef.of(survivor).aquarium.ownFish().stream()
                                .anyMatch(own -> reef.of(far).fish.contains(own.id()))));

        reef.close(survivor);
        survivor.start();
        reef.simulation.run(3_000);
        reef.simulation.running().stream().filter(tank -> tank != survivor).forEach(Machine::powerOff);
        reef.simulation.run(100_000);

        assertThat(reef.of(survivor).arrivals).contains(Arrival.RESTORED);
        assertThat(reef.of(survivor).fish)
                .containsAll(reef.of(survivor).aquarium.ownFish().stream()
                        .map(Fish::id)
                        .toList());
    }

    @Test
    void aFishWhoseTankMakerAndReplicasAllDieComesBackFromATankThatHasSeenIt() {
        Seeds.each(3, seed -> {
            Reef reef = Reef.settled(seed, 50, 12);
            Machine survivor = reef.anyTank();
            reef.simulation.runUntil(
                    600_000,
                    "it has seen every fish",
                    () -> reef.of(survivor).seen.containsAll(reef.born));
            FishId removed = List.copyOf(reef.born).get(0);
            reef.remove(reef.anyTank(), removed);
            // After this, it last saw some of the fish at tanks that are no neighbours.
            reef.close(reef.simulation.running().stream()
                    .filter(tank ->
                            tank.contact().is(survivor.view().neighbours().right()))
                    .findFirst()
                    .orElseThrow());
            reef.simulation.run(8_000);

            reef.simulation.running().stream().filter(tank -> tank != survivor).forEach(Machine::powerOff);

            reef.simulation.run(20_000);
            assertThat(reef.of(survivor).fish).hasSize(reef.born.size() - 1).doesNotContain(removed);
        });
    }

    @Test
    void aLongRowOfTanksThatCloseTogetherLosesNoFish() {
        Seeds.each(3, seed -> {
            Reef reef = Reef.settled(seed, 1, 17);
            List<Machine> row =
                    PerfectRing.inRingOrder(reef.simulation.running()).subList(0, 15);

            row.forEach(Machine::leave);
            reef.simulation.run(1_100);

            reef.awaitEveryFishOnce(10_000);
        });
    }

    @Test
    void aTankThatClosesBesideASilentNeighbourLosesNoFish() {
        Seeds.each(5, seed -> {
            Reef reef = Reef.settled(seed, 1, 5);
            List<Machine> ring = PerfectRing.inRingOrder(reef.simulation.running());

            reef.simulation.weather().cut(ring.get(0), ring.get(1));
            reef.close(ring.get(1));

            reef.forbidDoubles();
            reef.awaitEveryFishOnce(5_000);
        });
    }

    @Test
    void aFishWhoseOfferNeverGetsThroughIsRevivedAndALateOfferIsNotASecondCopy() {
        Seeds.each(5, seed -> {
            Reef reef = Reef.settled(seed, 20, 6);
            List<Machine> ring = PerfectRing.inRingOrder(reef.simulation.running());

            reef.forbidDoubles();

            Runnable mend = reef.simulation
                    .weather()
                    .drop(sent -> sent.from() == ring.get(0)
                            && sent.message() instanceof Payload payload
                            && TankMessage.decode(payload.content()).orElseThrow() instanceof TankMessage.Offer);
            reef.simulation.runUntil(
                    30_000,
                    "a fish is revived",
                    () -> ring.stream().anyMatch(tank -> reef.of(tank).arrivals.contains(Arrival.REVIVED)));
            mend.run();

            reef.awaitLastingOrder(4_000);
        });
    }
}
