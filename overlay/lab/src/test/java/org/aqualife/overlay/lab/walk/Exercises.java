package org.aqualife.overlay.lab.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.rival.RingDesign;
import org.aqualife.overlay.testkit.sim.Machine;

/** What every walking design must get right while nothing fails. */
public final class Exercises {
    private Exercises() {}

    public static void churnsAndThenFindsEveryOwner(long seed, RingDesign design) {
        Trial trial = new Trial(seed, design, 8);
        trial.churn(6, 5);
        trial.simulation().runUntilFlawless(60_000, trial::flaw);
        assertThat(trial.members()).hasSize(9);

        long key = trial.simulation().random().nextLong();
        List<RingDesign.Found> answers = new ArrayList<>();
        trial.members().forEach(member -> design.lookUp(member, key, answers::add));
        trial.simulation().runUntil(5_000, "all are answered", () -> answers.size() == 9);
        Contact owner = design.rightfulOwner(trial.members(), key).orElseThrow().contact();
        assertThat(answers).containsOnly(new RingDesign.Found(owner, 9));
    }

    public static void growsFromOneAndEmpties(long seed, RingDesign design) {
        Trial trial = new Trial(seed, design, 1);
        trial.churn(4, 0);
        trial.simulation().runUntilFlawless(60_000, trial::flaw);
        assertThat(trial.members()).hasSize(5);

        List<Machine> leavers = trial.members();
        leavers.forEach(Machine::leave);
        trial.simulation()
                .runUntil(60_000, "all have ended", () -> leavers.stream().noneMatch(Machine::isRunning));
    }
}
