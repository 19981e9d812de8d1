package org.aqualife.overlay.lab.subnets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.discovery.DiscoveryMessage.Beacon;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.lab.subnets.LockMessage.Heartbeat;
import org.aqualife.overlay.lab.walk.Side;
import org.aqualife.overlay.lab.walk.Walker;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.ring.RingMessage;
import org.aqualife.overlay.testkit.check.PerfectChains;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.jspecify.annotations.Nullable;

/** A finished ring over several subnets, of the paper's peers or of Aqualife's, to which things can happen. */
final class Site {
    private static final long FORMING_LIMIT = 60_000;

    final Simulation simulation;
    final int chainLength;

    private final @Nullable LockRing locks;
    private final List<Machine> leavers = new ArrayList<>();
    private final int founders;
    private long messages;

    Site(long seed, boolean lockBased, int subnets, int chainLength) {
        this.simulation = new Simulation(seed);
        this.chainLength = chainLength;
        this.founders = subnets * chainLength;
        this.locks = lockBased ? new LockRing() : null;
        IntStream.range(0, subnets).forEach(subnet -> simulation.add(chainLength, "s" + subnet + "-"));
        List<Machine> machines = simulation.machines();
        if (locks != null) {
            locks.found(simulation, machines);
        } else {
            machines.forEach(machine -> machine.joining(machines.get(0)).start());
            PerfectChains.await(simulation, FORMING_LIMIT);
        }
        simulation.run(2_000 + simulation.random().nextLong(Timing.BEACON));
        simulation.tap(sent -> messages += isPeriodic(sent.message()) ? 0 : 1);
    }

    private static boolean isPeriodic(Message message) {
        return message instanceof Heartbeat || message instanceof RingMessage.Heartbeat || message instanceof Beacon;
    }

    /** Each newcomer knows one of the founders, chosen at random. */
    void join(int count, String subnet) {
        List<Machine> members = simulation.machines().subList(0, founders);
        for (Machine newcomer : simulation.add(count, subnet)) {
            Machine member = members.get(simulation.random().nextInt(members.size()));
            if (locks != null) {
                locks.join(newcomer, member);
            } else {
                newcomer.joining(member).start();
            }
        }
    }

    void leave(Machine machine) {
        leavers.add(machine);
        machine.leave();
    }

    long messages() {
        return messages;
    }

    ObservedRing shape() {
        List<Machine> staying = simulation.running().stream()
                .filter(machine -> !leavers.contains(machine))
                .toList();
        return locks == null ? ObservedRing.ofPeers(staying) : new ObservedRing(staying, Site::pointers);
    }

    private static Neighbours pointers(Machine machine) {
        Walker peer = machine.stateAs(Walker.class);
        return new Neighbours(peer.neighbour(Side.LEFT), peer.neighbour(Side.RIGHT));
    }
}
