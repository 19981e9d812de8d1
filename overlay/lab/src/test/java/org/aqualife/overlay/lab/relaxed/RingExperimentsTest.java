package org.aqualife.overlay.lab.relaxed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.Report;
import org.junit.jupiter.api.Test;

class RingExperimentsTest {
    @Test
    void brokenLinksMakeBranchesButNoInconsistentLookup() {
        Report report = new RelaxedRingExperiment().run(Setup.small(1));

        assertThat(report.claims())
                .filteredOn(claim -> !claim.source().equals("Figure 9"))
                .hasSize(7)
                .allMatch(Claim::holds);
        assertThat(report.tables().get(0).rows())
                .filteredOn(row -> row.get(0).equals("0.9"))
                .anyMatch(row -> Integer.parseInt(row.get(4)) > 0);
    }

    @Test
    void everyJoinIsAcceptedOnceAndEachKindOfTrafficIsCountedApart() {
        Measured ring = Measured.grow(Setup.small(1), 1, List.of(50)).get(0);

        assertThat(ring.sent("JoinOk")).isEqualTo(49);
        assertThat(ring.withoutAskingTheWay()).isBetween(4L * 48, 5L * 49);
        assertThat(ring.stage().answered()).isEqualTo(49);
        assertThat(ring.stage().messages()).containsOnlyKeys(Purpose.values());
    }

    @Test
    void chordPaysThreeMessagesANodeForEachRoundAndStillAnswersWrongly() {
        List<List<String>> rows =
                new ChordExperiment().run(Setup.small(1)).tables().get(0).rows();
        List<String> chord = rows.get(1);
        List<String> relaxed = rows.get(rows.size() - 1);

        assertThat(chord).startsWith("Chord, rate 4", "60");
        int nodesInAllRounds =
                IntStream.rangeClosed(1, 15).map(round -> 4 * round).sum();
        // The founder's first messages go to itself, and are no traffic.
        assertThat(Integer.parseInt(chord.get(6))).isBetween(3 * nodesInAllRounds - 6, 3 * nodesInAllRounds);
        assertThat(Integer.parseInt(chord.get(4))).as("wrong answers").isPositive();
        assertThat(Integer.parseInt(relaxed.get(4))).as("wrong answers").isZero();
    }

    @Test
    void theCostIsReportedForEachSize() {
        List<List<String>> rows =
                new ScaleExperiment().run(Setup.small(1)).tables().get(0).rows();

        assertThat(rows).extracting(row -> row.get(0)).containsExactly("20", "60");
        assertThat(rows).allMatch(row -> Double.parseDouble(row.get(2)) > 0);
        assertThat(Long.parseLong(rows.get(1).get(3)))
                .isGreaterThan(Long.parseLong(rows.get(0).get(3)));
    }
}
