package org.aqualife.aquarium.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.AquariumListener;
import org.aqualife.aquarium.AquariumSettings;
import org.aqualife.aquarium.Arrival;
import org.aqualife.aquarium.Departure;
import org.aqualife.aquarium.Ecosystem;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/** A {@link SimulatedWorld} with checks on its fish, made from outside by what the tanks tell their listeners. */
final class CheckedWorld {
    static final int FISH_PER_TANK = 4;

    final Simulation simulation;
    final Set<FishId> born = new TreeSet<>();
    final Set<FishId> removed = new TreeSet<>();
    final Set<FishId> died = new TreeSet<>();

    /** For the tanks whose speed is not that of the rest. */
    final Map<Machine, Double> speeds = new HashMap<>();

    private final Map<Machine, TankLog> logs = new HashMap<>();
    private final Map<Machine, SimulatedTank> tanks = new HashMap<>();
    final Map<Machine, Integer> positions = new HashMap<>();

    /** For the tanks that start from now on. */
    int hatch = FISH_PER_TANK;

    Ecosystem ecosystem = Ecosystem.CALM;
    /** Whether a tank's first fish follow from its computer, as they do in the app. */
    boolean seeded = true;

    private final Set<Machine> wiped = new HashSet<>();
    private final SimulatedWorld world;
    private final double speed;
    private final long seed;
    private boolean neverDoubled;

    /** One run of a tank. */
    final class TankLog implements AquariumListener {
        final Set<FishId> fish = new TreeSet<>();
        final Set<FishId> seen = new HashSet<>();
        final List<Arrival> arrivals = new ArrayList<>();
        final List<Departure> departures = new ArrayList<>();
        final List<String> neighbours = new ArrayList<>();
        Aquarium aquarium;
        Machine machine;

        @Override
        public void seatChanged(long seat) {
            machine.seat(seat);
        }

        @Override
        public void neighboursChanged(String left, String right) {
            neighbours.add(left + " " + right);
        }

        @Override
        public void fishIn(FishId id, Arrival why) {
            assertThat(fish.add(id)).as("%s was not in the tank before", id).isTrue();
            assertThat(why != Arrival.BORN || born.add(id) || wiped.contains(machine))
                    .as("%s is born once", id)
                    .isTrue();
            seen.add(id);
            arrivals.add(why);
            if (neverDoubled && tanksWith(id).size() > 1) {
                throw new AssertionError(
                        "at " + simulation.now() + ": " + id + " " + why + ", and is in " + tanksWith(id));
            }
        }

        @Override
        public void fishOut(FishId id, Departure why) {
            assertThat(fish.remove(id)).as("%s was in the tank", id).isTrue();
            departures.add(why);
            if (why == Departure.DIED) {
                died.add(id);
            }
        }
    }

    CheckedWorld(long seed, double speed) {
        this.simulation = new Simulation(seed);
        this.world = new SimulatedWorld(simulation, this::open);
        this.seed = seed;
        this.speed = speed;
    }

    List<Machine> add(int count, String subnet) {
        List<SimulatedTank> added = world.add(count, subnet);
        added.forEach(tank -> tanks.put(tank.machine(), tank));
        return added.stream().map(SimulatedTank::machine).toList();
    }

    /** Starts tanks, waits for the ring and for their fish, and returns them in ring order. */
    List<Machine> start(int count, String subnet) {
        List<Machine> machines = add(count, subnet);
        machines.forEach(Machine::start);
        PerfectRing.await(simulation, 10_000);
        simulation.runUntil(
                3_000,
                "all fish are born",
                () -> machines.stream().allMatch(machine -> of(machine).arrivals.contains(Arrival.BORN)));
        return PerfectRing.inRingOrder(machines);
    }

    /** A world of one subnet for each size, in which every record has its replicas. */
    static CheckedWorld settled(long seed, double speed, int... sizes) {
        CheckedWorld world = new CheckedWorld(seed, speed);
        for (int subnet = 0; subnet < sizes.length; subnet++) {
            world.start(sizes[subnet], String.valueOf((char) ('a' + subnet)));
        }
        world.simulation.run(3_000 + world.simulation.random().nextLong(20_000));
        return world;
    }

    TankLog of(Machine machine) {
        return logs.get(machine);
    }

    MemoryDisk diskOf(Machine machine) {
        return tanks.get(machine).disk();
    }

    void flush(Machine machine) {
        tanks.get(machine).flush();
    }

    Machine anyTank() {
        List<Machine> running = simulation.running();
        return running.get(simulation.random().nextInt(running.size()));
    }

    /** Closes a tank as the app does. */
    void close(Machine machine) {
        machine.leave();
        simulation.runUntilFlawless(1_100, 1, () -> machine.isRunning() ? Optional.of("still open") : Optional.empty());
        flush(machine);
    }

    /** Resets a computer that is switched off. */
    void wipe(Machine machine) {
        wiped.add(machine.wipe());
        diskOf(machine).files().clear();
    }

    <T> T ask(Machine tank, BiConsumer<Aquarium, Consumer<T>> question) {
        List<T> answers = new ArrayList<>();
        tanks.get(tank).tell(aquarium -> question.accept(aquarium, answers::add));
        simulation.runUntilFlawless(30_000, 1, () -> answers.isEmpty() ? Optional.of("no answer") : Optional.empty());
        return answers.get(0);
    }

    /** The fish counts as removed from the moment that the tank says so. */
    void remove(Machine tank, FishId fish) {
        this.<Boolean>ask(tank, (aquarium, answer) -> aquarium.remove(fish, () -> answer.accept(true)));
        removed.add(fish);
    }

    /** How often each running tank has reported new neighbours. */
    List<Integer> neighbourChanges() {
        return simulation.running().stream()
                .map(tank -> of(tank).neighbours.size())
                .toList();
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
        wanted.removeAll(removed);
        return simulation.runUntilFlawless(limit, () -> {
            Map<FishId, Long> copies = simulation.running().stream()
                    .flatMap(machine -> of(machine).fish.stream())
                    .collect(Collectors.groupingBy(fish -> fish, TreeMap::new, Collectors.counting()));
            wanted.removeAll(copies.keySet());
            Stream<FishId> surplus =
                    copies.keySet().stream().filter(fish -> copies.get(fish) > 1 || removed.contains(fish));
            return Stream.concat(wanted.stream(), surplus)
                    .findFirst()
                    .map(fish -> fish + (removed.contains(fish) ? " (removed)" : "") + " is in " + tanksWith(fish));
        });
    }

    /** Waits for an exact census, and demands that it stays so. */
    void awaitLastingOrder(long limit) {
        awaitEveryFishOnce(limit);
        simulation.run(3_000);
        awaitEveryFishOnce(200);
        forbidDoubles();
        simulation.run(30_000);
        awaitEveryFishOnce(200);
        neverDoubled = false;
    }

    private Aquarium open(Machine machine, SavedState saved) {
        TankLog log = new TankLog();
        log.machine = machine;
        logs.put(machine, log);

        AquariumSettings settings = new AquariumSettings(
                hatch,
                speeds.getOrDefault(machine, speed),
                ecosystem,
                simulation.now() / 1_000,
                positions.getOrDefault(machine, 0));

        long hatchSeed = seeded
                ? 31 * seed + Hash.of(Bytes.ofText(machine.name())).first()
                : simulation.random().nextLong();
        log.aquarium = new Aquarium(settings, saved, log, hatchSeed);

        return log.aquarium;
    }
}
