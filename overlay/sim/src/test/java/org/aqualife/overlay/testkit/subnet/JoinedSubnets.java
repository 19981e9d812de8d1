package org.aqualife.overlay.testkit.subnet;

import java.util.List;
import java.util.stream.IntStream;
import org.aqualife.overlay.testkit.check.PerfectChains;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/** Subnets that were started with one contact between them, and have formed their ring. */
final class JoinedSubnets {
    final Simulation simulation;

    JoinedSubnets(long seed, int... sizes) {
        simulation = new Simulation(seed);
        Machine contact = null;
        for (int subnet = 0; subnet < sizes.length; subnet++) {
            List<Machine> machines = simulation.add(sizes[subnet], "s" + subnet + "-");
            contact = contact == null ? machines.get(0) : contact;
            machines.get(machines.size() - 1).joining(contact);
            machines.forEach(Machine::start);
        }
        PerfectChains.await(simulation, 20_000);
        simulation.run(20_000);
    }

    static JoinedSubnets of(long seed, int subnets, int peersEach) {
        return new JoinedSubnets(
                seed, IntStream.generate(() -> peersEach).limit(subnets).toArray());
    }

    /** In ring order. */
    List<List<Machine>> chains() {
        return PerfectChains.chainsOf(simulation.running());
    }

    long awaitChains(long limit) {
        return PerfectChains.await(simulation, limit);
    }
}
