package org.aqualife.overlay.lab.relaxed;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.aqualife.overlay.lab.experiment.Experiment;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.LineChart;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.report.Table;

/** What it costs this computer to simulate the relaxed ring at the paper's worst connectivity. */
public final class ScaleExperiment implements Experiment {
    private static final double MEGABYTE = 1e6;

    /** As measured, with half as much again for the collector. */
    private static final double MEGABYTES_PER_PEER = 0.021;

    @Override
    public String name() {
        return "ring-scale";
    }

    @Override
    public String description() {
        return "Processor time and memory for a simulated ring of up to 100,000 peers";
    }

    @Override
    public boolean measuresThisComputer() {
        return true;
    }

    @Override
    public Report run(Setup setup) {
        List<Integer> sizes = setup.size(List.of(20, 60), List.of(1_000, 10_000, 30_000, 100_000));
        Table table = new Table(
                "cost",
                "One ring growing at connectivity 0.9",
                "Peers",
                "CPU (s)",
                "Live heap (MB)",
                "Messages",
                "Branches",
                "Overlapping ranges");
        LineChart chart = new LineChart("cost", "The cost of a simulated ring", "Peers", "Seconds, or megabytes")
                .logarithmic(true, true);
        List<Claim> claims = new ArrayList<>();
        double before = cpuSeconds();
        RelaxedGrowth growth = new RelaxedGrowth(setup.seed(), 0.9);
        for (int size : sizes) {
            long needed = Math.round(size * MEGABYTES_PER_PEER);
            if (needed > Runtime.getRuntime().maxMemory() / MEGABYTE) {
                table.add(size, "-", "left out: needs java -Xmx" + needed + "m", "-", "-", "-");
                continue;
            }
            Stage stage = growth.growTo(size);
            double megabytes = liveMegabytes();
            double seconds = cpuSeconds() - before;
            table.add(
                    size,
                    seconds,
                    megabytes,
                    stage.sentInAll(),
                    growth.branches().count(),
                    stage.overlapping());
            chart.measured("Processor time (s)", size, seconds);
            chart.measured("Live heap (MB)", size, megabytes);
            String cost = Table.figure(seconds) + " s and " + Table.figure(megabytes) + " MB";
            setup.progress().accept(size + " peers in " + cost);
            if (size == 10_000) {
                claims.add(new Claim(
                        "Target", "10000 peers take under 60 s and 2 GB", cost, seconds < 60 && megabytes < 2_000));
            }
        }
        return new Report(claims, List.of(table), List.of(chart));
    }

    /** Of all threads, so that compiling and collecting count. */
    private static double cpuSeconds() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(time -> time.toMillis() / 1e3)
                .orElse(Double.NaN);
    }

    private static double liveMegabytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / MEGABYTE;
    }
}
