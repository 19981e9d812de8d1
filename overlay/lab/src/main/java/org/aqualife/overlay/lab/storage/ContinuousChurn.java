package org.aqualife.overlay.lab.storage;

import java.util.List;
import org.aqualife.overlay.lab.experiment.Experiment;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.Report;

/** Section 4.3: figures 8 and 9. */
public final class ContinuousChurn implements Experiment {
    @Override
    public String name() {
        return "store-churn";
    }

    @Override
    public String description() {
        return "RelaxDHT against PAST: blocks lost and moved in five hours of continuous churn";
    }

    @Override
    public Report run(Setup setup) {
        long hours = setup.size(2, 5);
        Measure lost = new Measure("lost", "Blocks lost");
        Measure moved = new Measure("moved", "Blocks moved");
        PairedRuns.overIntervals(
                setup, setup.size(List.of(420), List.of(60, 120, 240, 420, 600)), (interval, storageRing) -> {
                    storageRing.churn(interval * 1_000L, hours * Setting.HOUR);
                    lost.add(
                            interval, storageRing.strategy, storageRing.census().lost());
                    moved.add(interval, storageRing.strategy, storageRing.moved());
                });
        int past = lost.onset(Strategy.PAST);
        int relaxed = lost.onset(Strategy.RELAX_DHT);
        return new Report(
                List.of(
                        new Claim(
                                "Figure 8",
                                "PAST begins to lose blocks at intervals of about 420 s",
                                onset(past),
                                past > 240 && past < 600),
                        new Claim("Figure 8", "RelaxDHT only at less than 240 s", onset(relaxed), relaxed < 240),
                        lost.aboutHalf("Figure 8", "Below that, about half the losses", it -> it < 240),
                        moved.aboutHalf("Figure 9", "About half the blocks moved", it -> true)),
                List.of(Measure.table(
                        hours + " hours of continuous churn: means of " + PairedRuns.rings(setup) + " rings",
                        List.of(lost, moved))),
                List.of(
                        lost.chart("Blocks lost under continuous churn"),
                        moved.chart("Blocks moved under continuous churn")));
    }

    private static String onset(int interval) {
        return interval == 0 ? "no losses" : "losses at up to " + interval + " s";
    }
}
