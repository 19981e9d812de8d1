package org.aqualife.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.lab.report.Table;

/** Fifty tanks on this one computer, beside five. */
final class CrowdBench implements Benchmark {
    private static final int FEW = 5;
    private static final int MANY = 50;
    private static final int KILLED = 10;

    /** Among five tanks, a fifth of the roots and replicas are the tank itself and cost nothing. */
    private static final double FLAT = 1.25;

    /** Until the store has settled, and the links of the start have been closed for lack of use. */
    private static final long CALMING_MILLIS = 120_000;

    private static final long REVIVING_MILLIS = 60_000;

    private final Programs programs;
    private final Path folder;
    private final Sample forming = new Sample();
    private final Sample recovery = new Sample();
    private final Sample revival = new Sample();
    private final Sample missing = new Sample();
    private final Sample trafficOfFew = new Sample();
    private final Sample trafficOfMany = new Sample();

    CrowdBench(Programs programs, Path folder) {
        this.programs = programs;
        this.folder = folder;
    }

    @Override
    public void run() throws IOException {
        try (Cluster few = new Cluster(Contender.AQUALIFE, programs, folder, FEW);
                Cluster many = new Cluster(Contender.AQUALIFE, programs, folder, MANY)) {
            few.introduceHosts();
            many.introduceHosts();
            few.grow(few.hosts);
            forming.add(many.time(() -> many.hosts.forEach(many::start), many::running));

            Clock.pause(CALMING_MILLIS);
            CompletableFuture<Void> beside =
                    CompletableFuture.runAsync(() -> few.measureTraffic(new Sample(), trafficOfFew));
            many.measureTraffic(new Sample(), trafficOfMany);
            beside.join();

            // Seats are random, so these are scattered round the ring.
            List<String> fish = many.moves("born").map(EventReader.Move::fish).toList();
            long killedAt = Clock.now();
            recovery.add(many.time(() -> many.hosts.subList(0, KILLED).forEach(many::kill), many::running));
            Clock.pause(REVIVING_MILLIS);
            many.moves("revived")
                    .mapToLong(EventReader.Move::at)
                    .max()
                    .ifPresent(last -> revival.add((last - killedAt) / 1000.0));
            missing.add(many.notInAnyTank(fish).size());
        }
    }

    @Override
    public Table table() {
        Table table = new Table("crowd", "Fifty tanks on one computer", "Measure", "Aqualife");
        table.add("Launching all at once to one ring, s", forming);
        table.add("Killing ten at once to a closed ring, s", recovery);
        table.add("The same to the last fish revived, s", revival);
        table.add("Fish still missing a minute later, of about 600", missing);
        table.add("Bytes sent and received a second by one of 5 tanks", trafficOfFew);
        table.add("Bytes sent and received a second by one of 50", trafficOfMany);
        table.add("50 against 5", Target.ratio(trafficOfMany, trafficOfFew.median(), "five", FLAT));
        return table;
    }
}
