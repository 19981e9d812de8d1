package org.aqualife.overlay.lab.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aqualife.overlay.lab.chord.ChordDesign;
import org.aqualife.overlay.lab.dense.DenseChord;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.lmp.LmpRing;
import org.aqualife.overlay.lab.lmp.LmpRing.Links;
import org.aqualife.overlay.lab.relaxed.RelaxedRingDesign;
import org.aqualife.overlay.lab.report.Report;
import org.junit.jupiter.api.Test;

class TrialTest {
    @Test
    void aQuietRingCostsWhatItsProtocolSays() {
        Trial.Quiet quiet = new Trial(new LmpRing(Links.TWO_WAY), 1, 6, 2).quiet(10);

        assertThat(quiet).isEqualTo(new Trial.Quiet(4, 0, 8));
    }

    @Test
    void theRelaxedRingAnswersConsistentlyAndHealsAfterACrash() {
        Trial.Outcome outcome = new Trial(new RelaxedRingDesign(), 1, 10, 4).undergo(Scenario.CRASHES);

        assertThat(outcome.percentInconsistent()).isZero();
        assertThat(outcome.percentUnanswered()).isLessThan(20);
        assertThat(outcome.stuck()).isZero();
        assertThat(outcome.secondsToHeal()).isBetween(0.5, 3.0);
    }

    @Test
    void chordIsCaughtNamingTheWrongOwner() {
        Trial.Outcome outcome = new Trial(new ChordDesign(), 1, 10, 12).undergo(Scenario.CRASHES);

        assertThat(outcome.percentInconsistent()).isPositive();
        assertThat(outcome.secondsToHeal()).isFinite();
    }

    @Test
    void aRingWithNoRepairIsCaughtStuck() {
        Trial.Outcome outcome = new Trial(new LmpRing(Links.ONE_WAY), 1, 10, 12).undergo(Scenario.CRASHES);

        assertThat(outcome.stuck()).isPositive();
        assertThat(outcome.secondsToHeal()).isNaN();
    }

    @Test
    void aBeaconIsNoPeerThatFailedToLeave() {
        assertThat(new Trial(new DenseChord(), 1, 6, 2).undergo(Scenario.CHURN).stuck())
                .isZero();
    }

    @Test
    void theComparisonHasARowForEachDesignAndOrdeal() {
        Report report =
                new Comparison(List.of(RelaxedRingDesign::new, () -> new LmpRing(Links.ONE_WAY))).run(Setup.small(1));

        assertThat(report.tables().get(1).rows())
                .extracting(row -> row.get(5))
                .as("trials healed")
                .containsExactly("1 of 1", "1 of 1", "1 of 1", "1 of 1", "0 of 1", "0 of 1");
    }
}
