package org.aqualife.overlay.lab.hyper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.idlist.Population;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.rival.RingDesign;
import org.aqualife.overlay.testkit.sim.Machine;
import org.junit.jupiter.api.Test;

class HyperRingTest {
    private final Rings rings = new Rings(5, 4);
    private final HyperRing design = new HyperRing(rings, Filling.RADIAL);

    private RingDesign.Found lookUp(Population ring, Machine asker, long key) {
        List<RingDesign.Found> answers = new ArrayList<>();
        design.lookUp(asker, key, answers::add);
        ring.simulation().run(3_000);
        return answers.get(0);
    }

    @Test
    void radialFillingGoesThroughTheRingsAndTheOtherWayRoundThem() {
        RandomGenerator random = new SplittableRandom(1);

        assertThat(Filling.RADIAL.order(rings, random)).map(rings::ringOf).startsWith(0, 1, 2, 3, 4, 0);
        assertThat(Filling.RING_BY_RING.order(rings, random)).map(rings::ringOf).startsWith(0, 0, 0, 0, 1);
        assertThat(Filling.RANDOM.order(rings, random))
                .containsExactlyInAnyOrderElementsOf(Filling.RADIAL.order(rings, random));
        assertThat(List.of(rings.ringOf(-1), rings.positionOf(-1))).containsExactly(4, 3);
    }

    @Test
    void aTakenSlotIsOneHopAwayAndAVacantOneAHopForEachRing() {
        Population ring = new Population(design, 1, 5);
        List<Machine> spoke = ring.members();
        Contact outermost = spoke.get(4).contact();

        assertThat(lookUp(ring, spoke.get(0), rings.id(4, 0))).isEqualTo(new RingDesign.Found(outermost, 1));
        assertThat(lookUp(ring, spoke.get(0), rings.id(4, 2))).isEqualTo(new RingDesign.Found(outermost, 4));
    }

    @Test
    void oneCrashOnALoneSpokePartsTheRingsUntilANewcomerTakesTheId() {
        Population ring = new Population(design, 1, 5);
        List<Machine> spoke = ring.members();
        spoke.get(2).powerOff();
        ring.simulation().run(10_000);
        assertThat(design.flaw(ring.members())).contains("ring 2 is empty, and parts the rings beside it");
        assertThat(lookUp(ring, spoke.get(0), rings.id(4, 2)).owner())
                .isEqualTo(spoke.get(1).contact());

        ring.join(1);
        ring.heal();

        assertThat(lookUp(ring, spoke.get(0), rings.id(4, 2)).owner())
                .isEqualTo(spoke.get(4).contact());
    }

    @Test
    void theExperimentFindsOneHopWhenDenseAndTheTroublesOfBothFillings() {
        Report report = new HyperRingExperiment().run(Setup.small(1));

        assertThat(report.claims())
                .filteredOn(claim -> claim.source().startsWith("Section"))
                .hasSize(4)
                .allMatch(Claim::holds);
        assertThat(report.tables().get(0).rows()).map(row -> row.get(5)).containsOnly("100");
    }
}
