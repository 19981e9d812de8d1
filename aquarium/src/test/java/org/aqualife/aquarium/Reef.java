package org.aqualife.aquarium;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/** Real aquariums on simulated machines, judged from outside by what they tell their listeners. */
final class Reef {
    static final int FISH_PER_TANK = 4;

    final Simulation simulation;
    final Set<FishId> born = new TreeSet<>();
    private final Map<Machine, Diary> diaries = new HashMap<>();
    private final double speed;

    /** One run of a tank. */
    final class Diary implements AquariumListener {
        final Set<FishId> fish = new TreeSet<>();
        final List<Arrival> arrivals = new ArrayList<>();
        final List<Departure> departures = new ArrayList<>();
        final List<String> neighbours = new ArrayList<>();
        Aquarium aquarium;

        @Override
        public void neighboursChanged(String left, String right) {
            neighbours.add(left + " " + right);
        }

        @Override
        public void fishIn(FishId id, Arrival why) {
            assertThat(fish.add(id)).as("%s was not in the tank before", id).isTrue();
            assertThat(why != Arrival.BORN || born.add(id))
                    .as("%s is born once", id)
                    .isTrue();
            arrivals.add(why);
            if (neverDoubled) {
                assertThat(tanksWith(id))
                        .as("the tanks with %s at %d", id, simulation.now())
                        .hasSizeLessThan(2);
            }
        }

        @Override
        public void fishOut(FishId id, Departure why) {
            assertThat(fish.remove(id)).as("%s was in the tank", id).isTrue();
            departures.add(why);
        }
    }

    private boolean neverDoubled;

    Reef(long seed, double speed) {
        this.simulation = new Simulation(seed);
        this.speed = speed;
    }

    List<Machine> add(int count, String subnet) {
        List<Machine> machines = simulation.add(count, subnet);
        machines.forEach(machine -> machine.running(() -> open(machine)));
        return machines;
    }

    /** Starts tanks, and waits for their ring. */
    List<Machine> start(int count, String subnet) {
        List<Machine> machines = add(count, subnet);
        machines.forEach(Machine::start);
        PerfectRing.await(simulation, 5_000);
        return PerfectRing.inRingOrder(machines);
    }

    Diary of(Machine machine) {
        return diaries.get(machine);
    }

    /** Fails at the very step that puts a fish into a second tank. */
    void forbidDoubles() {
        neverDoubled = true;
    }

    List<Machine> tanksWith(FishId fish) {
        return simulation.running().stream()
                .filter(machine -> of(machine).fish.contains(fish))
                .toList();
    }

    /** Waits until each fish is in exactly one tank. A crossing takes a moment, so each may have its own moment. */
    long awaitEveryFishOnce(long limit) {
        Set<FishId> wanted = new TreeSet<>(born);
        return simulation.runUntilFlawless(limit, () -> {
            wanted.removeIf(fish -> !tanksWith(fish).isEmpty());
            Stream<FishId> doubled =
                    born.stream().filter(fish -> tanksWith(fish).size() > 1);
            return Stream.concat(wanted.stream(), doubled).findFirst().map(fish -> fish + " is in " + tanksWith(fish));
        });
    }

    private Application open(Machine machine) {
        Diary diary = new Diary();
        int hatch = diaries.put(machine, diary) == null ? FISH_PER_TANK : 0;
        diary.aquarium = new Aquarium(new AquariumSettings(hatch, speed, Ecosystem.CALM), diary);
        return diary.aquarium;
    }
}
