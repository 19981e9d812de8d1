package org.aqualife.overlay.lab.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.Report;
import org.junit.jupiter.api.Test;

class StorageExperimentsTest {
    @Test
    void relaxDhtRepairsOneFailureSoonerWithMorePeersAndIsCheaperWhenQuiet() {
        Report report = new OneFailure().run(Setup.small(1));

        assertThat(median(report, "Recovery", 1)).isPositive().isLessThan(median(report, "Recovery", 2));
        assertThat(median(report, "Peers that move", 1)).isGreaterThan(median(report, "Peers that move", 2));
        assertThat(median(report, "Bytes a peer", 1)).isPositive().isLessThan(median(report, "Bytes a peer", 2));
        assertThat(median(report, "Messages a peer", 2)).isEqualTo(Setting.SMALL.leafset());
    }

    @Test
    void afterAnHourOfChurnBothRecoverAndRelaxDhtHasMovedFewerBlocks() {
        Report report = new HourOfChurn().run(Setup.small(1));

        assertThat(cell(report, 3)).isPositive().isLessThan(cell(report, 4));
        assertThat(cell(report, 5)).isBetween(0.0, 7_200.0);
        assertThat(cell(report, 6)).isBetween(0.0, 7_200.0);
    }

    @Test
    void underSlowChurnBothKeepNearlyEverythingAndRelaxDhtMovesFewerBlocks() {
        Report report = new ContinuousChurn().run(Setup.small(1));

        assertThat(List.of(cell(report, 1), cell(report, 2))).allMatch(lost -> lost < Setting.SMALL.blocks() / 20.0);
        assertThat(cell(report, 3)).isPositive().isLessThan(cell(report, 4));
    }

    @Test
    void aClaimOfHalfIsJudgedByTheChosenIntervalsAlone() {
        Measure lost = new Measure("lost", "Blocks lost");
        lost.add(30, Strategy.RELAX_DHT, 50);
        lost.add(30, Strategy.PAST, 100);
        lost.add(60, Strategy.RELAX_DHT, 90);
        lost.add(60, Strategy.PAST, 100);

        assertThat(lost.aboutHalf("", "", it -> it == 30)).isEqualTo(new Claim("", "", "0.5 of PAST's", true));
        assertThat(lost.aboutHalf("", "", it -> true))
                .isEqualTo(new Claim("", "", "0.7 of PAST's (0.5 to 0.9)", false));
    }

    private static double cell(Report report, int column) {
        return Double.parseDouble(report.tables().get(0).rows().get(0).get(column));
    }

    private static double median(Report report, String what, int column) {
        return report.tables().get(0).rows().stream()
                .filter(row -> row.get(0).startsWith(what))
                .mapToDouble(row -> Double.parseDouble(row.get(column).replaceFirst(" .*", "")))
                .findFirst()
                .orElseThrow();
    }
}
