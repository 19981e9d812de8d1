package org.aqualife.aquarium.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.Arrival;
import org.aqualife.aquarium.Creation;
import org.aqualife.aquarium.Departure;
import org.aqualife.aquarium.Ecosystem;
import org.aqualife.aquarium.Whereabouts;
import org.aqualife.aquarium.census.Census;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Store;
import org.aqualife.overlay.testkit.sim.Machine;
import org.junit.jupiter.api.Test;

/** The figures are in docs/ecosystem.md. */
class EcosystemTest {
    /** As in {@code WildBirths}. */
    private static final int MAX_WILD_OWN = 60;

    /** Ten seconds to a step, so that a fish still takes several steps to cross a tank. */
    private static final int RING_SPEED = 200;

    /** A minute to a step, the most that the water takes. For tanks that are alone most of the time. */
    private static final int LONE_SPEED = 1_200;

    private static final long HOUR = 3_600_000;

    private static CheckedWorld wild(int tanks, int hatch, int speed) {
        CheckedWorld world = new CheckedWorld(Long.getLong("seed", 1), speed);
        world.ecosystem = Ecosystem.WILD;
        world.hatch = hatch;
        world.start(tanks, "a");
        return world;
    }

    private static List<Fish> fishOf(CheckedWorld world) {
        return world.simulation.running().stream()
                .flatMap(tank -> world.of(tank).aquarium.fish().stream())
                .toList();
    }

    private static long deaths(CheckedWorld world) {
        return world.simulation.running().stream()
                .mapToLong(tank -> Collections.frequency(world.of(tank).departures, Departure.DIED))
                .sum();
    }

    /** Those that are crossing just now are in no tank, so the living are counted as the born less the dead. */
    private static void live(int tanks, int hours) {
        int speed = tanks == 1 ? LONE_SPEED : RING_SPEED;
        CheckedWorld world = wild(tanks, 6, speed);
        Machine first = world.simulation.running().get(0);
        Creation made = world.ask(
                first, (aquarium, answer) -> aquarium.create("Dot", Species.TETRA, Bytes.ofText("."), answer));
        LongSummaryStatistics living = new LongSummaryStatistics();
        LongSummaryStatistics species = new LongSummaryStatistics();
        LongSummaryStatistics predators = new LongSummaryStatistics();
        Set<FishId> fry = new HashSet<>();
        for (int hour = 1; hour <= hours; hour++) {
            world.simulation.run(HOUR / speed);
            List<Fish> fish =
                    fishOf(world).stream().filter(each -> !each.isMade()).toList();
            fish.stream().filter(each -> !each.life().isGrown()).forEach(each -> fry.add(each.id()));
            if (hour >= 6) {
                living.accept(world.born.size() - 1 - deaths(world));
                species.accept(fish.stream()
                        .map(each -> each.look().species())
                        .distinct()
                        .count());
                predators.accept(fish.stream().filter(Fish::isPredator).count());
            }
            world.simulation
                    .running()
                    .forEach(tank ->
                            assertThat(world.of(tank).aquarium.ownFish()).hasSizeLessThanOrEqualTo(MAX_WILD_OWN + 1));
            if (hour % 24 == 0 || hour == hours) {
                System.out.printf(
                        Locale.ROOT,
                        "%d tanks, %d h: %d to %d fish (mean %.0f), %d to %d species, %.1f predators, %d born (%d as fry), %d died%n",
                        tanks,
                        hour,
                        living.getMin(),
                        living.getMax(),
                        living.getAverage(),
                        species.getMin(),
                        species.getMax(),
                        predators.getAverage(),
                        world.born.size() - 1,
                        fry.size(),
                        deaths(world));
            }
        }
        assertThat(living.getMin()).isGreaterThanOrEqualTo(10L * tanks);
        assertThat(living.getMax()).isLessThanOrEqualTo(28L * tanks);
        assertThat(species.getMin()).isGreaterThanOrEqualTo(4);
        assertThat(predators.getMax()).isPositive();
        assertThat(fry).hasSizeGreaterThan(tanks);
        assertThat(deaths(world) * 7 * 24 / hours / tanks)
                .as("deaths per tank and week")
                .isBetween(20L, Store.MAX_EXPENDABLE / 10L);
        Whereabouts dot = world.ask(
                first,
                (aquarium, answer) ->
                        aquarium.find(((Creation.Born) made).fish().id(), answer));
        assertThat(dot).isInstanceOf(Whereabouts.Swimming.class);
    }

    @Test
    void aLoneTankNeitherDiesOutNorOverflows() {
        live(1, Boolean.getBoolean("week") ? 168 : 36);
    }

    @Test
    void aRingNeitherDiesOutNorOverflows() {
        if (Boolean.getBoolean("week")) {
            live(20, 168);
        } else {
            live(2, 18);
        }
    }

    @Test
    void inACalmTankNobodyIsBornOrEatenOrDies() {
        CheckedWorld world = LongStream.range(1, 100)
                .mapToObj(seed -> {
                    CheckedWorld calm = new CheckedWorld(seed, LONE_SPEED);
                    calm.hatch = 8;
                    calm.start(1, "a");
                    return calm;
                })
                .filter(calm -> fishOf(calm).stream().filter(Fish::isPredator).count() == 1)
                .findFirst()
                .orElseThrow();
        Machine tank = world.anyTank();

        world.simulation.run(26 * HOUR / LONE_SPEED);

        assertThat(world.born).hasSize(8);
        assertThat(world.of(tank).departures).isEmpty();
    }

    @Test
    void anOldDiskBringsNoDeadFishBack() {
        CheckedWorld world = wild(2, 12, LONE_SPEED);
        Machine tank = world.simulation.running().get(0);
        world.simulation.run(HOUR / LONE_SPEED);
        Map<String, Bytes> old = Map.copyOf(world.diskOf(tank).files());
        List<FishId> founders =
                world.of(tank).aquarium.ownFish().stream().map(Fish::id).toList();
        world.close(tank);
        Machine other = world.anyTank();
        world.simulation.runUntil(
                40 * HOUR / LONE_SPEED,
                "they have died",
                () -> founders.stream().noneMatch(world.of(other).fish::contains));

        world.diskOf(tank).files().putAll(old);
        tank.start();
        world.simulation.run(5_000);

        assertThat(world.of(tank).arrivals).doesNotContain(Arrival.RESTORED);
        assertThat(fishOf(world)).noneMatch(fish -> founders.contains(fish.id()));
        assertThat(world.<Optional<Census>>ask(tank, Aquarium::census)
                        .orElseThrow()
                        .fish())
                .isBetween(10L, 56L);
        assertThat(world.of(tank).aquarium.ownFish()).map(Fish::id).doesNotContainAnyElementsOf(founders);
    }

    @Test
    void aCrowdedTankShedsFishToItsEmptierNeighbour() {
        CheckedWorld world = new CheckedWorld(1, 1);
        world.hatch = 200;
        Machine crowded = world.start(1, "a").get(0);
        world.hatch = 1;
        world.start(2, "a");

        world.simulation.run(10_000);

        assertThat(world.of(crowded).fish).hasSizeLessThan(125);
        world.awaitEveryFishOnce(1_000);
    }

    @Test
    void fullTanksKeepTheirFishAndPassThemOnAsSoonAsThereIsRoom() {
        CheckedWorld world = new CheckedWorld(1, 1);
        world.hatch = Aquarium.MAX_FISH;
        List<Machine> full = world.start(2, "a");
        world.simulation.run(10_000);
        world.awaitEveryFishOnce(2_000);

        world.hatch = 1;
        Machine empty = world.start(1, "a").get(0);

        world.simulation.runUntil(
                30_000, "it has its share", () -> world.of(empty).fish.size() > 250);
        full.forEach(tank -> assertThat(world.of(tank).fish).hasSizeBetween(250, 450));
        world.awaitEveryFishOnce(2_000);
    }
}
