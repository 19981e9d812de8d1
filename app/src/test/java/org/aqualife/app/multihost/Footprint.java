package org.aqualife.app.multihost;

import java.nio.file.Path;
import java.util.List;

/** What a tank's process holds. The heap is what is left after a full collection. */
record Footprint(long threads, long descriptors, long heapKilobytes) {
    private static final String JCMD =
            Path.of(Testbed.JAVA).resolveSibling("jcmd").toString();

    static Footprint of(TankRun tank) {
        String pid = Long.toString(tank.process().pid());
        List<String> histogram = tank.host()
                .run(JCMD, "-J-XX:TieredStopAtLevel=1", pid, "GC.class_histogram")
                .lines()
                .toList();
        // The last line is "Total", the number of objects, and their bytes.
        long bytes = Long.parseLong(histogram.get(histogram.size() - 1).split(" +", -1)[2]);
        return new Footprint(entries(tank, "task"), entries(tank, "fd"), bytes / 1024);
    }

    private static long entries(TankRun tank, String folder) {
        return tank.host()
                .run("ls", "/proc/" + tank.process().pid() + "/" + folder)
                .lines()
                .count();
    }

    @Override
    public String toString() {
        return threads + " threads, " + descriptors + " descriptors, " + heapKilobytes + " kB";
    }
}
