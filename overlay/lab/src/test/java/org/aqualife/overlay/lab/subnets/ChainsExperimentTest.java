package org.aqualife.overlay.lab.subnets;

import static org.assertj.core.api.Assertions.assertThat;

import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.Report;
import org.junit.jupiter.api.Test;

class ChainsExperimentTest {
    @Test
    void chainsNeedOneWideLinkEachAndCrossLessThanRandomOrderWhileNoTokenIsLost() {
        Report report = new ChainsExperiment().run(Setup.small(1));

        assertThat(report.claims()).hasSize(4).allMatch(Claim::holds);
        assertThat(report.tables().get(0).rows().get(0)).startsWith("3", "Chains", "3");
        assertThat(report.tables().get(0).rows()).extracting(row -> row.get(7)).containsExactly("60", "60");
    }
}
