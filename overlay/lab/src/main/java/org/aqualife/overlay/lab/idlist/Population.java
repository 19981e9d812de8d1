package org.aqualife.overlay.lab.idlist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/** One design in a simulation of its own, and what the experiments do to it. */
public final class Population {
    private static final long LIMIT = 300_000;
    private static final long SURVEY_LIMIT = 30_000;
    private static final long POLL = 250;
    private static final long BETWEEN_EVENTS = 10;
    private static final int LOOKUPS_PER_MILLI = 4;

    private final BeaconDesign<?> design;
    private final Simulation simulation;
    private final RandomGenerator random;
    private long lookupMessages;

    public Population(BeaconDesign<?> design, long seed, int founders) {
        this.design = design;
        simulation = new Simulation(seed);
        random = new SplittableRandom(seed).split();
        design.found(simulation, simulation.add(founders, "p"));
        simulation.tap(sent -> lookupMessages += design.isLookup(sent.message()) ? 1 : 0);
        heal();
    }

    public Simulation simulation() {
        return simulation;
    }

    public List<Machine> members() {
        return simulation.running().stream().filter(design::isMember).toList();
    }

    /** So many different members, at random. */
    public List<Machine> any(int count) {
        List<Machine> members = new ArrayList<>(members());
        Collections.shuffle(members, new Random(random.nextLong()));
        return List.copyOf(members.subList(0, count));
    }

    /** Starts joins in quick succession, and does not wait for them. */
    public List<Machine> join(int count) {
        List<Machine> guides = members();
        List<Machine> newcomers = simulation.add(count, "p");
        oneByOne(newcomers, newcomer -> design.join(newcomer, guides.get(random.nextInt(guides.size()))));
        return newcomers;
    }

    public void leave(int count) {
        oneByOne(any(count), Machine::leave);
    }

    private void oneByOne(List<Machine> machines, Consumer<Machine> event) {
        for (Machine machine : machines) {
            event.accept(machine);
            simulation.run(BETWEEN_EVENTS);
        }
    }

    /** Runs until the ring is whole and no join or leave is under way, and returns the milliseconds that took. */
    public long heal() {
        return simulation.runUntilFlawless(
                LIMIT,
                POLL,
                () -> simulation.running().stream()
                        .filter(design::isBusy)
                        .findFirst()
                        .map(busy -> busy + " is joining or leaving")
                        .or(() -> design.flaw(members())));
    }

    /** Lookups as the design makes them. */
    public Survey survey(int lookups) {
        return survey(members(), lookups, true);
    }

    /** Lookups by fingers or neighbour maps alone. */
    public Survey surveyTables(int lookups) {
        return survey(members(), lookups, false);
    }

    /** The members must not change meanwhile. */
    public Survey survey(List<Machine> askers, int lookups, boolean direct) {
        NavigableMap<Long, Machine> members = BeaconDesign.byId(members());
        Sample hops = new Sample();
        Sample millis = new Sample();
        Sample right = new Sample();
        Map<PeerId, Integer> answered = new HashMap<>();
        lookupMessages = 0;
        for (int i = 1; i <= lookups; i++) {
            long key = random.nextLong();
            long start = simulation.now();
            design.lookUp(askers.get(random.nextInt(askers.size())), key, direct, found -> {
                hops.add(found.hops());
                millis.add((double) (simulation.now() - start));
                answered.merge(found.owner().id(), 1, Integer::sum);
                design.owner(members, key)
                        .filter(owner -> owner.contact().is(found.owner()))
                        .ifPresent(owner -> right.add(1));
            });
            simulation.run(i % LOOKUPS_PER_MILLI == 0 ? 1 : 0);
        }
        for (long waited = 0; hops.size() < lookups && waited < SURVEY_LIMIT; waited += POLL) {
            simulation.run(POLL);
        }
        double all = lookups;
        return new Survey(right.size() / all, hops, millis, lookupMessages / all, answered);
    }
}
