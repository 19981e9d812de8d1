package org.aqualife.overlay.lab.relaxed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aqualife.overlay.lab.chord.ChordDesign;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.lab.rival.RingDesign;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Sent;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RingDesignsTest {
    private final Simulation simulation = new Simulation(1);

    static Stream<RingDesign> designs() {
        return Stream.of(new RelaxedRingDesign(), new ChordDesign());
    }

    @ParameterizedTest
    @MethodSource("designs")
    void lookupsFindTheRightfulOwnerInAFewHops(RingDesign design) {
        List<Machine> ring = simulation.add(32, "a");
        design.found(simulation, ring);
        List<Sent> sent = simulation.recordMessages();
        Sample hops = new Sample();
        for (Machine asker : ring) {
            long key = simulation.random().nextLong();
            design.lookUp(asker, key, found -> {
                assertThat(found.owner())
                        .isEqualTo(design.rightfulOwner(ring, key).orElseThrow().contact());
                hops.add(found.hops());
            });
        }
        simulation.run(500);

        assertThat(hops.size()).isEqualTo(32);
        assertThat(hops.mean()).isBetween(1.0, 5.0);
        assertThat(sent.stream().filter(each -> design.isLookup(each.message())).count())
                .isBetween(Math.round(32 * hops.mean()), Math.round(32 * (2 * hops.mean() + 1)));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void aQuietRingSendsOnlyPeriodicMessages(RingDesign design) {
        design.found(simulation, simulation.add(6, "a"));
        simulation.run(10_000);
        List<Sent> sent = simulation.recordMessages();
        simulation.run(2_000);

        assertThat(sent).isNotEmpty().allMatch(each -> design.isPeriodic(each.message()));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void theRingHealsAfterAJoinALeaveAndTheCrashOfTwoNeighbours(RingDesign design) {
        design.found(simulation, simulation.add(12, "a"));
        List<Machine> ring = new ArrayList<>(PerfectRing.inRingOrder(simulation.running()));
        Machine newcomer = simulation.add("new", "a");

        design.join(newcomer, ring.get(0));
        assertThat(design.isBusy(newcomer)).isTrue();
        ring.get(3).leave();
        ring.get(7).powerOff();
        ring.get(8).kill();
        assertThat(design.flaw(simulation.running())).isPresent();
        simulation.runUntilFlawless(15_000, () -> design.flaw(simulation.running()));

        assertThat(simulation.running()).hasSize(10).allMatch(design::isMember);
    }
}
