package org.aqualife.overlay.lab.subnets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.walk.Exercises;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Sent;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.Test;

class LockRingTest {
    private final LockRing ring = new LockRing();

    @Test
    void concurrentRemoteJoinsAndLeavesKeepTheRingWhole() {
        Seeds.each(4, seed -> Exercises.churnsAndThenFindsEveryOwner(seed, new LockRing()));
        Seeds.each(4, seed -> Exercises.growsFromOneAndEmpties(seed, new LockRing()));
    }

    @Test
    void concurrentLocalJoinsGiveOrderedChains() {
        Seeds.each(4, seed -> {
            LockRing design = new LockRing();
            Simulation simulation = campus(seed, design, 2, 1);
            Machine member = simulation.machines().get(0);
            simulation.add(8, "s0-").forEach(newcomer -> design.join(newcomer, member));
            simulation.runUntil(
                    30_000, "all are in", () -> simulation.running().stream().allMatch(design::isMember));
            simulation.runUntilFlawless(100, () -> design.flaw(simulation.running()));
        });
    }

    @Test
    void itRecoversFromTheLossOfAnyOneOrTwoPeersOfASubnetOrOfAllOfIt() {
        for (List<Integer> places :
                List.of(List.of(1), List.of(0), List.of(1, 2), List.of(0, 3), List.of(0, 1, 2, 3))) {
            Seeds.each(3, seed -> {
                LockRing design = new LockRing();
                Simulation simulation = campus(seed, design, 1 << (seed % 3), 4);
                List<Machine> chain = PerfectRing.inRingOrder(simulation.machinesIn("s0-"));
                places.forEach(place -> chain.get(place).powerOff());
                simulation.runUntilFlawless(8_000, () -> design.flaw(simulation.running()));
            });
        }
    }

    @Test
    void twoPeersThatFoundASubnetAtOnceGiveItTwoChains() {
        Simulation simulation = campus(1, ring, 2, 2);
        Machine member = simulation.machines().get(0);
        simulation.add(2, "new").forEach(newcomer -> ring.join(newcomer, member));
        simulation.run(10_000);

        assertThat(ring.flaw(simulation.running())).contains("3 subnets have 4 chains");
    }

    @Test
    void aPeerThatLeavesJustAfterJoiningStaysOut() {
        Simulation simulation = campus(1, ring, 2, 1);
        Machine visitor = simulation.add("visitor", "elsewhere");
        ring.join(visitor, simulation.machines().get(0));
        simulation.run(2_500);
        visitor.leave();
        simulation.runUntil(500, "it is out", () -> !ring.isMember(visitor));
        List<Sent> trace = simulation.recordMessages();
        simulation.run(2_000);

        assertThat(trace).isNotEmpty().noneMatch(sent -> sent.message() instanceof LockMessage.Discover);
    }

    private static Simulation campus(long seed, LockRing design, int subnets, int peersEach) {
        Simulation simulation = new Simulation(seed);
        IntStream.range(0, subnets).forEach(subnet -> simulation.add(peersEach, "s" + subnet + "-"));
        design.found(simulation, simulation.machines());
        return simulation;
    }

    @Test
    void locksFailOnlyWhereThePaperHasNoAnswerAndAqualifeNowhere() {
        Report report = new LocksExperiment().run(Setup.small(1));

        assertThat(report.tables().get(0).rows())
                .hasSize(2 * Disturbance.values().length)
                .filteredOn(row -> !row.get(3).equals("1 of 1"))
                .extracting(row -> row.subList(0, 2))
                .containsExactly(
                        List.of(Disturbance.POWER_ON.label, "Locks"),
                        List.of(Disturbance.TWO_SUBNETS_CRASH.label, "Locks"));
    }
}
