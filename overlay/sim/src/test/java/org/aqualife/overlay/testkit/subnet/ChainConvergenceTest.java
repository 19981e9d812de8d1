package org.aqualife.overlay.testkit.subnet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.testkit.check.PerfectChains;
import org.aqualife.overlay.testkit.sim.Chaos;
import org.aqualife.overlay.testkit.sim.Chaos.Fault;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.Test;

class ChainConvergenceTest {
    @Test
    void upToFortySubnetsOfUpToThirtyPeersEndInPerfectChainsAfterMixedFaults() {
        Seeds.each(4, seed -> {
            Simulation simulation = new Simulation(seed);
            RandomGenerator random = simulation.random();
            int largest = random.nextBoolean() ? 30 : random.nextInt(1, 31);
            for (int subnet = random.nextInt(1, 41); subnet > 0; subnet--) {
                simulation.add(random.nextInt(1, largest + 1), "s" + subnet + "-");
            }
            List<Machine> machines = simulation.machines();
            Chaos chaos = new Chaos(simulation, Fault.values());
            // Faults this harsh can kill everyone that a subnet ever knew of; then only a server can bring it back.
            Machine server = simulation.add("server", "elsewhere").serving(new FakeBootstrapServer());
            machines.forEach(machine -> machine.bootstrapping(server.address()).start());
            simulation.run(random.nextLong(3_000));

            chaos.rage(20);
            simulation.run(6_000); // the longest pause

            long deadline = simulation.now() + 45_000;
            long stalls;
            // A fault is not over until what it held up has arrived. Nothing else may disturb perfect chains.
            do {
                PerfectChains.await(simulation, Math.max(0, deadline - simulation.now()));
                stalls = simulation.stallsEnded();
                simulation.run(3_000);
            } while (stalls != simulation.stallsEnded()
                    && PerfectChains.flaw(simulation.running()).isPresent());
            assertThat(PerfectChains.flaw(simulation.running())).isEmpty();
        });
    }

    @Test
    void withoutAServerEveryFaultOfTheNetworkHeals() {
        Seeds.each(6, seed -> {
            RandomGenerator random = new SplittableRandom(seed);
            JoinedSubnets world = new JoinedSubnets(
                    seed, random.ints(random.nextInt(2, 13), 1, 13).toArray());

            new Chaos(
                            world.simulation,
                            Fault.PAUSE,
                            Fault.RESTART,
                            Fault.KILL,
                            Fault.UNPLUG,
                            Fault.BROKEN_LINK,
                            Fault.ONE_WAY_LINK,
                            Fault.PARTITION,
                            Fault.SUBNET_LOSS,
                            Fault.PACKET_LOSS,
                            Fault.MESSAGE_LOSS,
                            Fault.START)
                    .rage(15);
            world.simulation.run(6_000);

            world.awaitChains(45_000);
        });
    }

    @Test
    void aLinkThatStallsOneWayAgainAfterItWasReplacedIsReplacedAgain() {
        JoinedSubnets world = new JoinedSubnets(1, 2, 2);
        Simulation simulation = world.simulation;
        simulation.setRelaying(false);
        Machine upper = PerfectChains.chainsOf(simulation.running()).get(0).get(1);
        Machine lower = PerfectChains.chainsOf(simulation.running()).get(1).get(0);
        simulation.weather().block(upper, lower);
        simulation.runUntil(
                10_000, "it gives the link up", () -> lower.view().neighbours().left() == null);
        simulation.weather().clear();
        simulation.weather().drop(sent -> sent.from().equals(upper) && lower.equals(sent.to()));
        simulation.run(2_000);
        simulation.weather().clear();
        simulation.weather().block(upper, lower);
        simulation.run(55_000);

        simulation.weather().clear();

        world.awaitChains(20_000);
    }
}
