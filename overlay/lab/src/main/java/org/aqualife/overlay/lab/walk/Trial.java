package org.aqualife.overlay.lab.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.aqualife.overlay.lab.rival.RingDesign;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Sent;
import org.aqualife.overlay.testkit.sim.Simulation;

/** One ring of one design in a simulation of its own, with a count of the messages that joins and leaves cost. */
public final class Trial {
    private final Simulation simulation;
    private final RingDesign design;
    private final List<Machine> founders;
    private long messages;

    /** Each process has a subnet of its own, so that every message takes 20 to 30 ms. */
    public Trial(long seed, RingDesign design, int size) {
        this.simulation = new Simulation(seed);
        this.design = design;
        this.founders = Stream.generate(this::machine).limit(size).toList();
        design.found(simulation, founders);
        simulation.run(500);
        simulation.tap(sent -> messages += isWork(sent) ? 1 : 0);
    }

    private Machine machine() {
        String name = "p" + simulation.machines().size();
        return simulation.add(name, name);
    }

    public Simulation simulation() {
        return simulation;
    }

    /** In the order in which the design got them. */
    public Machine founder(int index) {
        return founders.get(Math.floorMod(index, founders.size()));
    }

    public List<Machine> members() {
        return simulation.running().stream().filter(design::isMember).toList();
    }

    public Machine anyMember() {
        List<Machine> members = members();
        return members.get(simulation.random().nextInt(members.size()));
    }

    public Machine join(Machine member) {
        Machine newcomer = machine();
        design.join(newcomer, member);
        return newcomer;
    }

    /** Starts so many joins, and the leaves of so many members chosen at random, in one instant. */
    public void churn(int joins, int leaves) {
        List<Machine> members = new ArrayList<>(members());
        for (int join = 0; join < joins; join++) {
            join(anyMember());
        }
        for (int leave = 0; leave < leaves; leave++) {
            members.remove(simulation.random().nextInt(members.size())).leave();
        }
    }

    boolean isWork(Sent sent) {
        return !design.isPeriodic(sent.message()) && !design.isLookup(sent.message());
    }

    public long messages() {
        return messages;
    }

    /** How many joins and leaves are under way. */
    public long unfinished() {
        return simulation.running().stream().filter(design::isBusy).count();
    }

    public Optional<String> flaw() {
        return unfinished() > 0 ? Optional.of(unfinished() + " operations are unfinished") : design.flaw(members());
    }

    /** Runs until every operation is over and the ring is whole: the milliseconds, or not a number past the limit. */
    public double settle(long limit) {
        return timeUntil(simulation, limit, () -> flaw().isEmpty());
    }

    /** The milliseconds until something is so, to within 2%, or not a number if it is not so within the limit. */
    public static double timeUntil(Simulation simulation, long limit, BooleanSupplier reached) {
        long start = simulation.now();
        while (!reached.getAsBoolean()) {
            long waited = simulation.now() - start;
            if (waited >= limit) {
                return Double.NaN;
            }
            simulation.run(1 + waited / 50);
        }
        return (double) (simulation.now() - start);
    }
}
