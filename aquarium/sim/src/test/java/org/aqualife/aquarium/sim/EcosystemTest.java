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

    private static Reef wild(int tanks, int hatch, int speed) {
        Reef reef = new Reef(Long.getLong("seed", 1), speed);
        reef.ecosystem = Ecosystem.WILD;
        reef.hatch = hatch;
        reef.start(tanks, "a");
        return reef;
    }

    private static List<Fish> fishOf(Reef reef) {
        return reef.simulation.running().stream()
                .flatMap(tank -> reef.of(tank).aquarium.fish().stream())
                .toList();
    }

    private static long deaths(Reef reef) {
        return reef.simulation.running().stream()
                .mapToLong(tank -> Collections.frequency(reef.of(tank).departures, Departure.DIED))
                .sum();
    }

    /** Those that are crossing just now are in no tank, so the living are counted as the born less the dead. */
    private static void live(int tanks, int hours) {
        int speed = tanks == 1 ? LONE_SPEED : RING_SPEED;
        Reef reef = wild(tanks, 6, speed);
        Machine first = reef.simulation.running().get(0);
        Creation made =
                reef.ask(first, (aquarium, answer) -> aquarium.create("Dot", Species.TETRA, Bytes.ofText("."), answer));
        LongSummaryStatistics living = new LongSummaryStatistics();
        LongSummaryStatistics species = new LongSummaryStatistics();
        LongSummaryStatistics predators = new LongSummaryStatistics();
        Set<FishId> fry = new HashSet<>();
        for (int hour = 1; hour <= hours; hour++) {
            reef.simulation.run(HOUR / speed);
            List<Fish> fish =
                    fishOf(reef).stream().filter(each -> !each.isMade()).toList();
            fish.stream().filter(each -> !each.life().isGrown()).forEach(each -> fry.add(each.id()));
            if (hour >= 6) {
                living.accept(reef.born.size() - 1 - deaths(reef));
                species.accept(fish.stream()
                        .map(each -> each.look().species())
                        .distinct()
                        .count());
                predators.accept(fish.stream().filter(Fish::isPredator).count());
            }
            reef.simulation
                    .running()
                    .forEach(tank ->
                            assertThat(reef.of(tank).aquarium.ownFish()).hasSizeLessThanOrEqualTo(MAX_WILD_OWN + 1));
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
                        reef.born.size() - 1,
                        fry.size(),
                        deaths(reef));
            }
        }
        assertThat(living.getMin()).isGreaterThanOrEqualTo(10L * tanks);
        assertThat(living.getMax()).isLessThanOrEqualTo(28L * tanks);
        assertThat(species.getMin()).isGreaterThanOrEqualTo(4);
        assertThat(predators.getMax()).isPositive();
        assertThat(fry).hasSizeGreaterThan(tanks);
        assertThat(deaths(reef) * 7 * 24 / hours / tanks)
                .as("deaths per tank and week")
                .isBetween(20L, Store.MAX_EXPENDABLE / 10L);
        Whereabouts dot = reef.ask(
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
        Reef reef = LongStream.range(1, 100)
                .mapToObj(seed -> {
                    Reef calm = new Reef(seed, LONE_SPEED);
                    calm.hatch = 8;
                    calm.start(1, "a");
                    return calm;
                })
                .filter(calm -> fishOf(calm).stream().filter(Fish::isPredator).count() == 1)
                .findFirst()
                .orElseThrow();
        Machine tank = reef.anyTank();

        reef.simulation.run(26 * HOUR / LONE_SPEED);

        assertThat(reef.born).hasSize(8);
        assertThat(reef.of(tank).departures).isEmpty();
    }

    @Test
    void anOldDiskBringsNoDeadFishBack() {
        Reef reef = wild(2, 12, LONE_SPEED);
        Machine tank = reef.simulation.running().get(0);
        reef.simulation.run(HOUR / LONE_SPEED);
        Map<String, Bytes> old = Map.copyOf(reef.diskOf(tank).files);
        List<FishId> founders =
                reef.of(tank).aquarium.ownFish().stream().map(Fish::id).toList();
        reef.close(tank);
        Machine other = reef.anyTank();
        reef.simulation.runUntil(
                40 * HOUR / LONE_SPEED,
                "they have died",
                () -> founders.stream().noneMatch(reef.of(other).fish::contains));

        reef.diskOf(tank).files.putAll(old);
        tank.start();
        reef.simulation.run(5_000);

        assertThat(reef.of(tank).arrivals).doesNotContain(Arrival.RESTORED);
        assertThat(fishOf(reef)).noneMatch(fish -> founders.contains(fish.id()));
        assertThat(reef.<Optional<Census>>ask(tank, Aquarium::census)
                        .orElseThrow()
                        .fish())
                .isBetween(10L, 56L);
        assertThat(reef.of(tank).aquarium.ownFish()).map(Fish::id).doesNotContainAnyElementsOf(founders);
    }

    @Test
    void aCrowdedTankShedsFishToItsEmptierNeighbour() {
        Reef reef = new Reef(1, 1);
        reef.hatch = 200;
        Machine crowded = reef.start(1, "a").get(0);
        reef.hatch = 1;
        reef.start(2, "a");

        reef.simulation.run(10_000);

        assertThat(reef.of(crowded).fish).hasSizeLessThan(125);
        reef.awaitEveryFishOnce(1_000);
    }

    @Test
    void fullTanksKeepTheirFishAndPassThemOnAsSoonAsThereIsRoom() {
        Reef reef = new Reef(1, 1);
        reef.hatch = Aquarium.MAX_FISH;
        List<Machine> full = reef.start(2, "a");
        reef.simulation.run(10_000);
        reef.awaitEveryFishOnce(2_000);

        reef.hatch = 1;
        Machine empty = reef.start(1, "a").get(0);

        reef.simulation.runUntil(
                30_000, "it has its share", () -> reef.of(empty).fish.size() > 250);
        full.forEach(tank -> assertThat(reef.of(tank).fish).hasSizeBetween(250, 450));
        reef.awaitEveryFishOnce(2_000);
    }
}
