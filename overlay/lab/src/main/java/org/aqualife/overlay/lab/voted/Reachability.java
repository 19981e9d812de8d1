package org.aqualife.overlay.lab.voted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.lab.report.Table;
import org.aqualife.overlay.lab.voted.VotedMessage.Greeting;
import org.aqualife.overlay.lab.walk.Side;
import org.aqualife.overlay.lab.walk.Trial;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Sent;
import org.aqualife.overlay.testkit.sim.Simulation;

/** Theorem 2.2.1: any two live processes can contact each other, however many of the others have crashed. */
final class Reachability {
    private static final long LIMIT = 30_000;

    private final Setup setup;
    private final int size;
    private final Table table;
    private int tried;
    private int exact;

    Reachability(Setup setup) {
        this.setup = setup;
        this.size = setup.size(24, 200);
        this.table = new Table(
                "reach",
                "Contacts between random pairs of " + size + " ids",
                "Crashed",
                "By",
                "Made",
                "In the theorem's steps",
                "Mean steps",
                "Mean ms");
        for (int percent : setup.size(List.of(50), List.of(0, 50, 90))) {
            for (Side side : Side.values()) {
                measure(percent, side);
            }
        }
    }

    private void measure(int percent, Side side) {
        Trial trial = new Trial(setup.seed(), new VotedRing(), size);
        Simulation simulation = trial.simulation();
        List<Integer> live = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(live, new Random(setup.seed()));
        while (live.size() > size * (100 - percent) / 100) {
            trial.founder(live.remove(live.size() - 1)).powerOff();
        }
        List<Sent> trace = simulation.recordMessages();
        long start = simulation.now();
        // Each process contacts the next of the shuffled list.
        Map<Machine, Integer> places = new HashMap<>();
        for (int index = 0; index < live.size(); index++) {
            Machine caller = trial.founder(live.get(index));
            long target =
                    Ids.of(trial.founder(live.get((index + 1) % live.size())).contact());
            places.put(caller, index);
            caller.execute(() -> caller.stateAs(VotedProcess.class).reach(target, side));
        }
        Trial.timeUntil(
                simulation,
                LIMIT,
                () -> trace.stream()
                                .filter(sent -> sent.message() instanceof Greeting)
                                .count()
                        == live.size());
        Sample steps = new Sample();
        Sample millis = new Sample();
        int matches = 0;
        for (Sent sent : trace) {
            if (sent.message() instanceof Greeting greeting) {
                int index = Objects.requireNonNull(places.get(sent.from()));
                int j = live.get((index + 1) % live.size());
                int ahead = j - live.get(index);
                boolean predicted = greeting.steps() == Math.floorMod(side == Side.RIGHT ? ahead : -ahead, size);
                matches += predicted && trial.founder(j).equals(sent.to()) ? 1 : 0;
                steps.add(greeting.steps());
                millis.add((double) (sent.time() - start));
            }
        }
        table.add(
                percent + "%",
                side == Side.RIGHT ? "f" : "g",
                steps.size() + " of " + live.size(),
                matches,
                steps.mean(),
                millis.mean());
        tried += live.size();
        exact += matches;
    }

    Table table() {
        return table;
    }

    List<Claim> claims() {
        int limit = setup.size(1_000, 10_000_000);
        Ids ids = new Ids(setup.seed(), 0);
        int period = 1;
        for (long id = ids.f(ids.origin()); id != ids.origin() && period < limit; id = ids.f(id)) {
            period++;
        }
        return List.of(
                new Claim(
                        "Section 2.1",
                        "the cipher's period T is very large",
                        period == limit ? "at least " + limit : "T = " + period,
                        period == limit),
                new Claim(
                        "Theorem 2.2.1",
                        "live processes i and j meet in j - i steps, or T + i - j the long way",
                        exact + " of " + tried + " do, with T the number of ids in use",
                        exact == tried));
    }
}
