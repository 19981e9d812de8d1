package org.aqualife.app.multihost;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/**
 * What a tank's process holds. The heap is what is left after a full collection.
 *
 * @param dialled the links that it dialled, whose number is chance. Each has a thread and a selector, which are not counted
 *     with the other threads and descriptors.
 */
record Footprint(long dialled, long threads, long descriptors, long heapKilobytes) {
    private static final String JCMD =
            Path.of(Testbed.JAVA).resolveSibling("jcmd").toString();
    private static final int DESCRIPTORS_PER_SELECTOR = 2;

    static Footprint of(TankRun tank) {
        String pid = Long.toString(tank.process().pid());
        List<String> histogram = tank.host()
                .run(JCMD, "-J-XX:TieredStopAtLevel=1", pid, "GC.class_histogram")
                .lines()
                .toList();
        // The last line is "Total", the number of objects, and their bytes.
        long bytes = Long.parseLong(histogram.get(histogram.size() - 1).split(" +", -1)[2]);
        keep(tank, histogram);
        // A thread may end between the listing and the reading.
        List<String> threads = tank.host()
                .run("sh", "-c", "cat /proc/" + pid + "/task/*/comm 2>/dev/null; true")
                .lines()
                .toList();
        long descriptors = tank.host().run("ls", "/proc/" + pid + "/fd").lines().count();
        long dialled = Collections.frequency(threads, "aqualife-link");
        return new Footprint(
                dialled, threads.size() - dialled, descriptors - DESCRIPTORS_PER_SELECTOR * dialled, bytes / 1024);
    }

    /** For whoever hunts a leak. */
    private static void keep(TankRun tank, List<String> histogram) {
        try {
            Files.write(tank.output().resolveSibling(tank.name() + ".heap." + System.currentTimeMillis()), histogram);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return dialled + " dialled, " + threads + " threads, " + descriptors + " descriptors, " + heapKilobytes + " kB";
    }
}
