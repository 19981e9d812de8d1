package org.aqualife.overlay.testkit.ring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.testkit.check.LookupConsistency;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Chaos;
import org.aqualife.overlay.testkit.sim.Chaos.Fault;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.Test;

class ConvergenceTest {
    @Test
    void mixedFaultsOnTwoToFiftyPeersEndInOnePerfectRingThatStaysPerfect() {
        Seeds.each(60, seed -> {
            Simulation simulation = new Simulation(seed);
            List<Machine> machines = simulation.add(simulation.random().nextInt(2, 51), "a");
            machines.forEach(Machine::start);
            simulation.run(simulation.random().nextLong(1_000));

            new Chaos(simulation, Fault.values()).rage(25);
            simulation.run(6_000); // the longest pause

            PerfectRing.await(simulation, 15_000);
            simulation.run(10_000);
            assertThat(PerfectRing.flaw(simulation.running())).isEmpty();
        });
    }

    @Test
    void aLinkThatStaysBrokenThroughOtherFaultsLeavesEverybodyInAndNoKeyWithTwoOwners() {
        Seeds.each(20, seed -> {
            Simulation simulation = new Simulation(seed);
            simulation.add(simulation.random().nextInt(4, 13), "a").forEach(Machine::start);
            PerfectRing.await(simulation, 2_000);
            List<Machine> ring = PerfectRing.inRingOrder(simulation.running());
            simulation.weather().cut(ring.get(1), ring.get(2));

            Chaos chaos = new Chaos(simulation, Fault.PAUSE);
            for (int blow = 0; blow < 8; blow++) {
                chaos.strike(simulation.random().nextBoolean() ? Fault.PAUSE : Fault.RESTART);
                simulation.run(simulation.random().nextLong(4_000));
            }
            simulation.run(30_000);

            assertThat(LookupConsistency.flaw(ring)).isEmpty();
            assertThat(ring).allMatch(machine -> !machine.view().successors().isEmpty());
        });
    }

    @Test
    void thirtyPeersThatStartInOneInstantAgreeOnOneSubnetAndLeaveNoBranch() {
        Seeds.each(30, seed -> {
            Simulation simulation = new Simulation(seed);
            simulation.add(30, "a").forEach(Machine::start);

            PerfectRing.await(simulation, 2_000);
        });
    }

    @Test
    void thirtySimultaneousJoinsNeverLeaveABranchOrAnswerALookupTwice() {
        Seeds.each(30, seed -> {
            Simulation simulation = new Simulation(seed);
            simulation.weather().setLocalJitter(simulation.random().nextLong(8));
            simulation.add(3, "a").forEach(Machine::start);
            PerfectRing.await(simulation, 2_000);
            LookupConsistency.demand(simulation);

            simulation.add(30, "a").forEach(Machine::start);

            PerfectRing.await(simulation, 2_000);
        });
    }

    @Test
    void anySetOfSimultaneousCrashesEndsInOneRing() {
        Seeds.each(40, seed -> {
            Simulation simulation = new Simulation(seed);
            RandomGenerator random = simulation.random();
            List<Machine> machines = new ArrayList<>(simulation.add(random.nextInt(2, 51), "a"));
            machines.forEach(Machine::start);
            PerfectRing.await(simulation, 3_000);

            Collections.shuffle(machines, new Random(seed));
            double silent = random.nextInt(3) / 2.0;
            for (Machine victim : machines.subList(random.nextInt(1, machines.size()), machines.size())) {
                if (random.nextDouble() < silent) {
                    victim.powerOff();
                } else {
                    victim.kill();
                }
            }

            PerfectRing.await(simulation, 12_000);
        });
    }

    @Test
    void everySubsetOfARingOfSevenMayCrashAtOnce() {
        for (int survivors = 1; survivors < 1 << 7; survivors++) {
            Simulation simulation = new Simulation(survivors);
            simulation.add(7, "a").forEach(Machine::start);
            PerfectRing.await(simulation, 2_000);
            simulation.weather().setBroadcastFiltered(true);
            List<Machine> ring = PerfectRing.inRingOrder(simulation.running());

            for (int index = 0; index < ring.size(); index++) {
                if ((survivors >> index & 1) == 0) {
                    ring.get(index).powerOff();
                }
            }

            PerfectRing.await(simulation, 5_000);
        }
    }
}
