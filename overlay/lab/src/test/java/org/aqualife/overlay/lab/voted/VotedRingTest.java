package org.aqualife.overlay.lab.voted;

import static org.assertj.core.api.Assertions.assertThat;

import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.walk.Exercises;
import org.aqualife.overlay.lab.walk.Trial;
import org.aqualife.overlay.lab.walk.WalkingDesign;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.junit.jupiter.api.Test;

class VotedRingTest {
    @Test
    void concurrentJoinsAndLeavesKeepTheRingWholeAndInOrder() {
        Seeds.each(5, seed -> Exercises.churnsAndThenFindsEveryOwner(seed, new VotedRing()));
        Seeds.each(5, seed -> Exercises.growsFromOneAndEmpties(seed, new VotedRing()));
    }

    @Test
    void thePredecessorFunctionUndoesTheSuccessorFunction() {
        Ids ids = new Ids(7, 42);

        assertThat(ids.f(42)).isNotIn(42L, 43L, new Ids(8, 42).f(42));
        assertThat(ids.g(ids.f(42))).isEqualTo(42);
        assertThat(ids.rank(ids.f(ids.f(42)))).isEqualTo(2);
    }

    /** Three voters often get through too in the end, but only after the repair step has found them others. */
    @Test
    void fiveVotersOutlastTheCrashOfBothNeighboursButThreeDoNot() {
        Seeds.each(5, seed -> {
            assertThat(leaveBetweenTwoCrashes(seed, 2)).isPositive();
            assertThat(leaveBetweenTwoCrashes(seed, 1)).isNaN();
        });
    }

    private static double leaveBetweenTwoCrashes(long seed, int tolerance) {
        Trial trial = new Trial(seed, new VotedRing(tolerance, WalkingDesign.PATIENCE), 9);
        trial.founder(3).powerOff();
        trial.founder(5).powerOff();
        trial.founder(4).leave();
        return Trial.timeUntil(trial.simulation(), 3 * VotedProcess.TIME_OUT, () -> trial.unfinished() == 0);
    }

    @Test
    void aCrashInTheMidstOfChurnIsMended() {
        Seeds.each(5, seed -> {
            Trial trial = new Trial(seed, new VotedRing(), 12);
            trial.churn(4, 3);
            trial.simulation().run(trial.simulation().random().nextLong(600));
            trial.anyMember().powerOff();
            trial.simulation().runUntilFlawless(60_000, trial::flaw);
        });
    }

    @Test
    void oneBeaconOfThreeIsEnough() {
        VotedRing ring = new VotedRing();
        Trial trial = new Trial(1, ring, 6);
        ring.beacons().subList(0, 2).forEach(Machine::powerOff);
        trial.churn(3, 2);

        trial.simulation().runUntilFlawless(30_000, trial::flaw);
        assertThat(trial.members()).hasSize(7);
    }

    @Test
    void theExperimentBearsOutBothTheoremsButNotTheLowCost() {
        Report report = new VotedExperiment().run(Setup.small(1));

        assertThat(report.claims())
                .filteredOn(claim -> claim.source().startsWith("Theorem"))
                .hasSize(3)
                .allMatch(Claim::holds);
        assertThat(report.claims())
                .filteredOn(claim -> claim.source().equals("Abstract"))
                .singleElement()
                .extracting(Claim::holds)
                .isEqualTo(false);
    }
}
