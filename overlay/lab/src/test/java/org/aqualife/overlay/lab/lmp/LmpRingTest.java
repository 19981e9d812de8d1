package org.aqualife.overlay.lab.lmp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.walk.Exercises;
import org.aqualife.overlay.lab.walk.Trial;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Sent;
import org.junit.jupiter.api.Test;

class LmpRingTest {
    @Test
    void concurrentJoinsAndLeavesKeepEitherRingWhole() {
        for (LmpRing.Links links : LmpRing.Links.values()) {
            Seeds.each(5, seed -> Exercises.churnsAndThenFindsEveryOwner(seed, new LmpRing(links)));
            Seeds.each(5, seed -> Exercises.growsFromOneAndEmpties(seed, new LmpRing(links)));
        }
    }

    @Test
    void aTwoWayJoinAndLeaveSendTheMessagesOfFigures14And16() {
        Trial trial = new Trial(1, new LmpRing(LmpRing.Links.TWO_WAY), 3);
        List<Sent> trace = trial.simulation().recordMessages();
        Machine newcomer = trial.join(trial.founder(0));
        trial.simulation().run(1_000);
        newcomer.leave();
        trial.simulation().run(1_000);

        assertThat(trace)
                .map(sent -> sent.from() + " " + sent.message().getClass().getSimpleName() + " " + sent.to())
                .containsExactly(
                        "p3 Join p0",
                        "p0 Grant p1",
                        "p1 Ack p3",
                        "p3 Done p0",
                        "p3 Leave p0",
                        "p0 Grant p1",
                        "p1 Ack p3",
                        "p3 Done p0");
    }

    @Test
    void aCrashLeavesAGapForGood() {
        Trial trial = new Trial(1, new LmpRing(LmpRing.Links.ONE_WAY), 4);
        trial.founder(2).powerOff();

        assertThat(trial.settle(10_000)).isNaN();
        assertThat(trial.flaw()).contains("p1 has p2 on its right");
    }

    @Test
    void theExperimentFindsTheCostsAndEveryWedgeOfChapterOne() {
        Report report = new LmpExperiment().run(Setup.small(1));

        assertThat(report.tables().get(0).rows().get(1)).containsExactly("16", "2", "16", "4", "4");
        assertThat(report.claims()).hasSize(5 + FailureCase.values().length).allMatch(Claim::holds);
    }
}
