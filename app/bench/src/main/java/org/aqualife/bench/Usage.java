package org.aqualife.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aqualife.overlay.testkit.lan.HostProcess;

/** What Linux has counted of a process. */
final class Usage {
    /** The kernel reports processor time in hundredths of a second, whatever its own tick. */
    private static final double TICKS_PER_SECOND = 100;

    record Traffic(long received, long sent) {}

    private Usage() {}

    static double residentMegabytes(HostProcess process) {
        return Long.parseLong(fields(process, "status", "VmRSS:").get(0)) / 1024.0;
    }

    static double processorSeconds(HostProcess process) {
        // The fields after the program's name, which stands in brackets.
        List<String> fields = fields(process, "stat", ") ");
        return (Long.parseLong(fields.get(11)) + Long.parseLong(fields.get(12))) / TICKS_PER_SECOND;
    }

    /** Of the adapter of the process's host, with all headers. */
    static Traffic traffic(HostProcess process) {
        List<String> fields = fields(process, "net/dev", "eth0:");
        return new Traffic(Long.parseLong(fields.get(0)), Long.parseLong(fields.get(8)));
    }

    private static List<String> fields(HostProcess process, String file, String after) {
        try {
            String text = Files.readString(Path.of("/proc", Long.toString(process.pid()), file));
            return List.of(text.substring(text.lastIndexOf(after) + after.length())
                    .strip()
                    .split("\\s+", -1));
        } catch (IOException e) {
            throw new UncheckedIOException("process " + process.pid() + " has ended before it was measured", e);
        }
    }
}
