package org.aqualife.app.multihost;

import java.nio.file.Path;
import org.aqualife.app.events.EventsReader;
import org.aqualife.overlay.testkit.lan.HostProcess;

/** One run of the jar. {@code output} holds what all the runs of this name have printed. */
record TankRun(String name, HostProcess process, EventsReader events, Path output) {
    @Override
    public String toString() {
        return events.left() + " < " + name + " > " + events.right();
    }
}
