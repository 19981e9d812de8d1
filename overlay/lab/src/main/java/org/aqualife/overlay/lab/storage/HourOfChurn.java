package org.aqualife.overlay.lab.storage;

import java.util.List;
import org.aqualife.overlay.lab.experiment.Experiment;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Report;

/** Section 4.2: figures 5, 6 and 7. */
public final class HourOfChurn implements Experiment {
    @Override
    public String name() {
        return "store-hour";
    }

    @Override
    public String description() {
        return "RelaxDHT against PAST: blocks lost, blocks moved and recovery time after one hour of churn";
    }

    @Override
    public Report run(Setup setup) {
        Setting setting = Setting.of(setup);
        Measure lost = new Measure("lost", "Blocks lost");
        Measure moved = new Measure("moved", "Blocks moved");
        Measure recovery = new Measure("recovery", "Recovery (s)");
        Measure upkeep = new Measure("maintenance", "Maintenance (kB a peer and period)");
        PairedRuns.overIntervals(
                setup, setup.size(List.of(240), List.of(30, 60, 120, 240)), (interval, storageRing) -> {
                    Meter lastPeriod =
                            new Meter(storageRing.simulation, Setting.HOUR - Setting.DHT_PERIOD, Setting.DHT_PERIOD);
                    storageRing.churn(interval * 1_000L, Setting.HOUR);
                    upkeep.add(interval, storageRing.strategy, lastPeriod.bytes() / 1_000.0 / setting.peers());
                    recovery.add(interval, storageRing.strategy, storageRing.recover());
                    storageRing.settle();
                    lost.add(
                            interval, storageRing.strategy, storageRing.census().lost());
                    moved.add(interval, storageRing.strategy, storageRing.moved());
                });
        return new Report(
                List.of(
                        lost.aboutHalf("Figure 5", "At intervals of a minute or less, half the losses", it -> it <= 60),
                        moved.aboutHalf("Figure 6", "About half the blocks moved", it -> true),
                        recovery.aboutHalf("Figure 7", "Half the recovery time", it -> true)),
                List.of(Measure.table(
                        "One hour of churn, and then calm: means of " + PairedRuns.rings(setup) + " rings",
                        List.of(lost, moved, recovery, upkeep))),
                List.of(
                        lost.chart("Blocks lost in one hour of churn"),
                        moved.chart("Blocks moved until the ring is stable again"),
                        recovery.chart("From the end of churn to three copies of every remaining block")));
    }
}
