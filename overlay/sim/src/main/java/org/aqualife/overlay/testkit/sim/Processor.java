package org.aqualife.overlay.testkit.sim;

import java.util.ArrayDeque;
import java.util.Deque;

/** One core that several machines share. It serves them in turn, one event each, and every event takes time. */
public final class Processor {
    private final Simulation simulation;
    private final Deque<SimulatedProcess> ready = new ArrayDeque<>();
    private long millisPerEvent;
    private boolean busy;

    public Processor(Simulation simulation, long millisPerEvent) {
        this.simulation = simulation;
        this.millisPerEvent = millisPerEvent;
    }

    public void setMillisPerEvent(long millis) {
        millisPerEvent = millis;
    }

    /** Queues a process that has events waiting. */
    void request(SimulatedProcess run) {
        if (!ready.contains(run)) {
            ready.add(run);
        }
        if (!busy) {
            serveNext();
        }
    }

    private void serveNext() {
        busy = !ready.isEmpty();
        if (busy) {
            simulation.after(millisPerEvent, () -> {
                SimulatedProcess run = ready.remove();
                if (run.handleNext()) {
                    request(run);
                }
                serveNext();
            });
        }
    }
}
