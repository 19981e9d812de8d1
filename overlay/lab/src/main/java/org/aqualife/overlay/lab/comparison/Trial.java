package org.aqualife.overlay.lab.comparison;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.aqualife.overlay.lab.rival.RingDesign;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/** One design in one simulation. The script has a generator of its own, so every design meets the same events. */
final class Trial {
    /** For the traffic of the founding to die down. */
    private static final long REST = 5_000;

    private static final long BETWEEN_LONE_JOINS = 3_000;
    private static final long BETWEEN_EVENTS = 250;
    private static final int LOOKUPS_PER_EVENT = 4;
    private static final int EVENTS_PER_CRASH = 20;
    private static final double BROKEN_SHARE = 0.05;

    /** What is left of a failure by then stays. */
    static final long HEALING_LIMIT = 60_000;

    private static final long POLL = 100;

    record Quiet(double messagesPerJoin, double periodicPerPeerAndSecond, double meanHops) {}

    /** @param secondsToHeal not a number if it did not */
    record Outcome(double percentInconsistent, double percentUnanswered, int stuck, double secondsToHeal) {}

    private final RingDesign design;
    private final Simulation simulation;
    private final RandomGenerator script;

    /** Founders and newcomers. A design's beacons are none of them, and are spared. */
    private final List<Machine> peers;

    private final Deque<Machine> newcomers;

    /** Started, and not yet told to go. */
    private final List<Machine> present;

    private final Lookups lookups;

    Trial(RingDesign design, long seed, int founders, int joiners) {
        this.design = design;
        simulation = new Simulation(seed);
        // No rival can relay, so the product does not either.
        simulation.setRelaying(false);
        script = new SplittableRandom(seed).split();
        present = new ArrayList<>(simulation.add(founders, "p"));
        newcomers = new ArrayDeque<>(simulation.add(joiners, "p"));
        peers = List.copyOf(simulation.machines());
        lookups = new Lookups(design, this::members);
        design.found(simulation, List.copyOf(present));
        simulation.runUntilFlawless(10 * HEALING_LIMIT, POLL, this::flaw);
        simulation.run(REST);
    }

    /** Joins one at a time, and then lookups in the ring at rest. */
    Quiet quiet(int lookupCount) {
        long[] messages = new long[2];
        simulation.tap(sent -> messages[design.isPeriodic(sent.message()) ? 1 : 0]++);
        int joins = newcomers.size();
        double peerSeconds = 0;
        while (!newcomers.isEmpty()) {
            join();
            simulation.run(BETWEEN_LONE_JOINS);
            peerSeconds += present.size() * BETWEEN_LONE_JOINS / 1000.0;
        }
        double perJoin = (double) messages[0] / joins;
        double periodic = messages[1] / peerSeconds;
        heal();
        for (int i = 0; i < lookupCount; i++) {
            lookUp();
            simulation.run(10);
        }
        simulation.run(BETWEEN_LONE_JOINS);
        return new Quiet(perJoin, periodic, lookups.meanHops());
    }

    /** Every newcomer joins, and as many others go. Of crashes, one is the last event. */
    Outcome undergo(Scenario scenario) {
        if (scenario == Scenario.BROKEN_LINKS) {
            breakLinks();
        }
        int events = 2 * newcomers.size();
        for (int event = 0; event < events; event++) {
            if (event % 2 == 0) {
                join();
            } else if (scenario == Scenario.CRASHES && (events - 1 - event) % EVENTS_PER_CRASH == 0) {
                present.remove(script.nextInt(present.size())).powerOff();
            } else {
                present.remove(script.nextInt(present.size())).leave();
            }
            for (int i = 0; i < LOOKUPS_PER_EVENT; i++) {
                // Some events come almost together, and some far apart.
                simulation.run(script.nextLong(2 * BETWEEN_EVENTS / LOOKUPS_PER_EVENT));
                lookUp();
            }
        }
        simulation.weather().reconnect();
        double seconds = heal();
        return new Outcome(lookups.percentInconsistent(), lookups.percentUnanswered(), stuck(), seconds);
    }

    private void breakLinks() {
        for (int one = 0; one < peers.size(); one++) {
            for (int other = 0; other < one; other++) {
                if (script.nextDouble() < BROKEN_SHARE) {
                    simulation.weather().cut(peers.get(one), peers.get(other));
                }
            }
        }
    }

    private void join() {
        Machine newcomer = newcomers.remove();
        anyMember().ifPresent(guide -> design.join(newcomer, guide));
        present.add(newcomer);
    }

    private void lookUp() {
        long key = script.nextLong();
        anyMember().ifPresent(asker -> lookups.ask(asker, key));
    }

    /** One draw, whatever the state of the ring, which keeps the script the same for all designs. */
    private Optional<Machine> anyMember() {
        int first = script.nextInt(present.size());
        return IntStream.range(0, present.size())
                .mapToObj(step -> present.get((first + step) % present.size()))
                .filter(machine -> machine.isRunning() && design.isMember(machine))
                .findFirst();
    }

    /** Runs to the limit, and returns the seconds after which the ring was whole and stayed so. */
    private double heal() {
        long wholeSince = -1;
        for (long waited = 0; waited <= HEALING_LIMIT; waited += POLL) {
            wholeSince = flaw().isPresent() ? -1 : wholeSince < 0 ? waited : wholeSince;
            if (wholeSince >= 0 && waited - wholeSince >= HEALING_LIMIT / 6) {
                break;
            }
            simulation.run(POLL);
        }
        return wholeSince < 0 ? Double.NaN : wholeSince / 1000.0;
    }

    private Optional<String> flaw() {
        return stuck() > 0 ? Optional.of("a join or a leave is under way") : design.flaw(members());
    }

    /** Those who should be in and are not, and those who should have gone and have not. */
    private int stuck() {
        return (int) peers.stream()
                .filter(machine -> present.contains(machine)
                        ? !machine.isRunning() || design.isBusy(machine) || !design.isMember(machine)
                        : machine.isRunning())
                .count();
    }

    private List<Machine> members() {
        return peers.stream()
                .filter(Machine::isRunning)
                .filter(design::isMember)
                .toList();
    }
}
