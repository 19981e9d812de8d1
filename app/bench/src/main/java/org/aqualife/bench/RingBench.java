package org.aqualife.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.lab.report.Table;
import org.aqualife.overlay.testkit.lan.Host;

/** Five processes of each contender: how fast the ring closes, and what it costs. */
final class RingBench implements Benchmark {
    private static final int HOSTS = 5;
    private static final long SETTLING_MILLIS = 5_000;

    /** Until the work of the last change to the ring is over. */
    private static final long CALMING_MILLIS = 35_000;

    private static final long LOSSY_MILLIS = 60_000;

    private enum Measure {
        LAUNCH,
        KILL,
        UNPLUG,
        MERGE,
        MEMORY,
        SENT,
        ALARMS
    }

    private final Programs programs;
    private final Path folder;
    private final Map<Contender, Map<Measure, Sample>> samples = new EnumMap<>(Contender.class);

    RingBench(Programs programs, Path folder) {
        this.programs = programs;
        this.folder = folder;
    }

    /** What needs the processor is done in turn. What is mostly waiting, the three do at once, each on its own network. */
    @Override
    public void run() throws IOException {
        try (Cluster shipped = new Cluster(Contender.SHIPPED, programs, folder, HOSTS);
                Cluster tuned = new Cluster(Contender.TUNED, programs, folder, HOSTS);
                Cluster aqualife = new Cluster(Contender.AQUALIFE, programs, folder, HOSTS)) {
            List<Cluster> clusters = List.of(shipped, tuned, aqualife);
            clusters.forEach(cluster -> cluster.grow(cluster.hosts.subList(0, HOSTS - 1)));
            clusters.forEach(this::launchAndKill);
            ExecutorService threads = Executors.newFixedThreadPool(clusters.size());
            try {
                together(threads, clusters, this::rest);
                together(threads, clusters, this::unplugAndHeal);
            } finally {
                threads.shutdownNow();
            }
        }
    }

    private static void together(Executor threads, List<Cluster> clusters, Consumer<Cluster> step) {
        try {
            clusters.stream()
                    .map(cluster -> CompletableFuture.runAsync(() -> step.accept(cluster), threads))
                    .toList()
                    .forEach(CompletableFuture::join);
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void launchAndKill(Cluster cluster) {
        Clock.pause(SETTLING_MILLIS);
        of(cluster, Measure.LAUNCH)
                .add(cluster.time(() -> cluster.start(cluster.hosts.get(HOSTS - 1)), cluster::running));
        Clock.pause(SETTLING_MILLIS);
        Host victim = cluster.hosts.get(2);
        of(cluster, Measure.KILL).add(cluster.time(() -> cluster.kill(victim), cluster::running));
        cluster.grow(List.of(victim));
    }

    private void rest(Cluster cluster) {
        Clock.pause(CALMING_MILLIS);
        cluster.measureTraffic(of(cluster, Measure.SENT), new Sample());
        Sample memory = new Sample();
        cluster.processes().forEach(process -> memory.add(Usage.residentMegabytes(process)));
        of(cluster, Measure.MEMORY).add(memory.median());

        int before = changes(cluster);
        cluster.hosts.forEach(host -> host.drop("numgen random mod 100 < 5"));
        Clock.pause(LOSSY_MILLIS);
        cluster.lan.heal();
        of(cluster, Measure.ALARMS).add(changes(cluster) - before);
        cluster.awaitRing(cluster.running());
    }

    private void unplugAndHeal(Cluster cluster) {
        // A time-out that adapts has forgotten the loss by then.
        Clock.pause(CALMING_MILLIS);
        Host victim = cluster.hosts.get(1);
        List<Host> rest =
                cluster.running().stream().filter(host -> !host.equals(victim)).toList();
        of(cluster, Measure.UNPLUG).add(cluster.time(victim::unplug, () -> rest));
        cluster.awaitRing(List.of(victim));
        // At no particular point of anybody's period.
        Clock.pause(SETTLING_MILLIS + ThreadLocalRandom.current().nextLong(SETTLING_MILLIS));
        of(cluster, Measure.MERGE).add(cluster.time(victim::plug, cluster::running));
    }

    private static int changes(Cluster cluster) {
        return cluster.eventReaders().stream().mapToInt(EventReader::changes).sum();
    }

    @Override
    public Table table() {
        Table table = new Table(
                "ring",
                "Five hosts: medians, and the least and the greatest",
                "Measure",
                Contender.SHIPPED.title,
                Contender.TUNED.title,
                Contender.AQUALIFE.title,
                "Target");
        add(table, "Process launch to closed ring, s", Measure.LAUNCH, againstBetter(Measure.LAUNCH, 1));
        add(table, "Killed process to closed ring, s", Measure.KILL, againstTuned(Measure.KILL, 0.25));
        add(table, "Unplugged host to closed ring, s", Measure.UNPLUG, againstTuned(Measure.UNPLUG, 0.65));
        add(table, "Healed partition to one ring, s", Measure.MERGE, againstTuned(Measure.MERGE, 0.5));
        add(table, "Resident memory, MB", Measure.MEMORY, againstBetter(Measure.MEMORY, 1.25));
        add(
                table,
                "Bytes sent a second by a quiet peer",
                Measure.SENT,
                Target.atMost(of(Contender.AQUALIFE, Measure.SENT).median(), 1_500));
        add(
                table,
                "Neighbour changes in a minute of 5% loss",
                Measure.ALARMS,
                Target.atMost(of(Contender.AQUALIFE, Measure.ALARMS).percentile(100), 0));
        return table;
    }

    private void add(Table table, String title, Measure measure, String target) {
        table.add(
                title,
                of(Contender.SHIPPED, measure),
                of(Contender.TUNED, measure),
                of(Contender.AQUALIFE, measure),
                target);
    }

    private String againstTuned(Measure measure, double limit) {
        return Target.ratio(
                of(Contender.AQUALIFE, measure), of(Contender.TUNED, measure).median(), "tuned", limit);
    }

    private String againstBetter(Measure measure, double limit) {
        double better = Math.min(
                of(Contender.SHIPPED, measure).median(),
                of(Contender.TUNED, measure).median());
        return Target.ratio(of(Contender.AQUALIFE, measure), better, "the better", limit);
    }

    private Sample of(Cluster cluster, Measure measure) {
        return of(cluster.contender, measure);
    }

    private synchronized Sample of(Contender contender, Measure measure) {
        return samples.computeIfAbsent(contender, unused -> new EnumMap<>(Measure.class))
                .computeIfAbsent(measure, unused -> new Sample());
    }
}
