package org.aqualife.overlay.lab.twotier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.idlist.Population;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.rival.RingDesign;
import org.aqualife.overlay.lab.twotier.Tiers.Seat;
import org.aqualife.overlay.lab.twotier.TwoTierRing.Election;
import org.aqualife.overlay.testkit.sim.Machine;
import org.junit.jupiter.api.Test;

class TwoTierRingTest {
    /** In the first range, in the slices of its second and its last place. */
    private static final long SECOND_SLICE = 3L << 59;

    private static final long LAST_SLICE = 7L << 59;

    private final TwoTierRing design = new TwoTierRing(4, 4, Guess.OWN_PLACE, Election.IN_TURN);
    private final Population ring = new Population(design, 1, 12);

    private Machine at(int range, int place) {
        return ring.members().stream()
                .filter(each -> each.stateAs(TierProcess.class).seat().equals(new Seat(range, place)))
                .findFirst()
                .orElseThrow();
    }

    private RingDesign.Found lookUp(Machine asker, long key) {
        List<RingDesign.Found> answers = new ArrayList<>();
        design.lookUp(asker, key, answers::add);
        ring.simulation().runUntil(5_000, "an answer", () -> !answers.isEmpty());
        return answers.get(0);
    }

    @Test
    void aGuessThatIsTooShortCostsOneHopThroughThePrimary() {
        assertThat(lookUp(at(2, 2), SECOND_SLICE)).isEqualTo(new RingDesign.Found(at(0, 2).contact(), 1));
        assertThat(lookUp(at(2, 1), SECOND_SLICE)).isEqualTo(new RingDesign.Found(at(0, 2).contact(), 2));
        assertThat(lookUp(at(2, 1), LAST_SLICE)).isEqualTo(new RingDesign.Found(at(0, 0).contact(), 1));
    }

    @Test
    void aCrashedSecondarysKeysGoBackToItsPrimaryAndItsIdIsUsedAgain() {
        at(0, 2).powerOff();
        assertThat(lookUp(at(2, 2), SECOND_SLICE).owner()).isEqualTo(at(0, 0).contact());

        ring.heal();
        Machine newcomer = ring.join(1).get(0);
        ring.heal();

        assertThat(at(0, 2)).isEqualTo(newcomer);
    }

    @Test
    void theSuccessorStandsInForACrashedPrimaryUntilANewcomerInheritsItsChain() {
        at(0, 0).powerOff();
        at(0, 1).powerOff();
        ring.heal();
        assertThat(lookUp(at(2, 1), LAST_SLICE).owner()).isEqualTo(at(1, 0).contact());
        assertThat(lookUp(at(2, 1), SECOND_SLICE).owner()).isEqualTo(at(0, 2).contact());

        Machine newcomer = ring.join(1).get(0);
        ring.heal();

        assertThat(lookUp(at(2, 1), LAST_SLICE).owner()).isEqualTo(newcomer.contact());
        assertThat(newcomer.stateAs(TierProcess.class).secondaries()).containsExactly(at(0, 2).contact());
    }

    @Test
    void theExperimentFindsTheProofsFiguresInEqualChains() {
        Report report = new TwoTierExperiment().run(Setup.small(1));

        assertThat(report.tables().get(0).rows()).map(row -> row.get(2)).containsExactly("25", "50", "75", "100");
        assertThat(report.claims())
                .filteredOn(claim -> !claim.source().equals("Section 3.2.1"))
                .hasSize(6)
                .allMatch(Claim::holds);
    }
}
