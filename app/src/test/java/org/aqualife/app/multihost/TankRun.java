package org.aqualife.app.multihost;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aqualife.app.events.EventsReader;
import org.aqualife.overlay.testkit.lan.Host;
import org.aqualife.overlay.testkit.lan.HostProcess;

/** One run of the jar. {@code output} holds what all the runs of this name have printed. */
record TankRun(String name, Host host, HostProcess process, EventsReader events, Path output) {
    List<String> printed() {
        try {
            return Files.readAllLines(output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return events.left() + " < " + name + " > " + events.right();
    }
}
