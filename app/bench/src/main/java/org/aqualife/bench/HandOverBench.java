package org.aqualife.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aqualife.bench.rival.Echo;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.lab.report.Table;
import org.aqualife.overlay.testkit.lan.Host;

/** From a fish's leaving one tank to its being in the next one's model, by the two tanks' events. */
final class HandOverBench implements Benchmark {
    private static final long WARM_UP_MILLIS = 10_000;
    private static final long MEASURED_MILLIS = 15_000;
    private static final double FRAME_MILLIS = 16;

    private final Programs programs;
    private final Path folder;
    private final Sample handOvers = new Sample();
    private final Sample roundTrips = new Sample();

    HandOverBench(Programs programs, Path folder) {
        this.programs = programs;
        this.folder = folder;
    }

    @Override
    public void run() throws IOException {
        try (Cluster cluster = new Cluster(Contender.AQUALIFE, programs, folder, 3, "--speed=30", "--ecosystem=calm")) {
            echo(cluster.hosts.get(0), cluster.hosts.get(1));
            cluster.grow(cluster.hosts);
            Clock.pause(WARM_UP_MILLIS);
            long from = Clock.now();
            Clock.pause(MEASURED_MILLIS);
            pair(
                    cluster.eventReaders().stream()
                            .flatMap(eventReader -> eventReader.moves().stream())
                            .filter(move -> move.at() >= from)
                            .toList(),
                    handOvers);
        }
    }

    static void pair(List<EventReader.Move> moves, Sample delays) {
        Map<String, Long> leftAt = new HashMap<>();
        // Within one millisecond, a fish leaves before it arrives.
        Comparator<EventReader.Move> order = Comparator.comparingLong(EventReader.Move::at)
                .thenComparing(move -> !move.why().equals("left"));
        for (EventReader.Move move : moves.stream().sorted(order).toList()) {
            Long left = move.why().equals("left") ? leftAt.put(move.fish(), move.at()) : leftAt.remove(move.fish());
            if (left != null && move.why().equals("arrived")) {
                delays.add((double) (move.at() - left));
            }
        }
    }

    private void echo(Host server, Host caller) throws IOException {
        Path output = Files.createTempFile(folder, "echo-", ".out");
        server.start(output, programs.rival(Echo.class));
        Clock.await("the echo server listen", 50, () -> output.toFile().length() > 0);
        caller.run(programs.rival(Echo.class, server.address()).toArray(String[]::new))
                .lines()
                .forEach(nanos -> roundTrips.add(Long.parseLong(nanos) / 1e6));
    }

    @Override
    public Table table() {
        Table table = new Table(
                "hand-over",
                "Hand-over, in ms; events are stamped in whole ones",
                "Measure",
                "Count",
                "Median",
                "p99",
                "Greatest",
                "Target");
        add(
                table,
                "Leaving one tank to being in the next",
                handOvers,
                "p99 " + Target.atMost(handOvers.percentile(99), FRAME_MILLIS));
        add(table, "Round trip of a bare socket", roundTrips, "");
        return table;
    }

    private static void add(Table table, String title, Sample sample, String target) {
        table.add(title, sample.size(), sample.median(), sample.percentile(99), sample.percentile(100), target);
    }
}
