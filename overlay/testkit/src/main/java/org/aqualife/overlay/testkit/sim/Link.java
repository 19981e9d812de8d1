package org.aqualife.overlay.testkit.sim;

/** A connection between two runs. It serves both, and each end closes on its own. */
final class Link {
    private static final long IDLE = 30_000;

    long usedAt;

    private final Run one;
    private final Pipe fromOne;
    private final Pipe fromOther;
    private boolean openAtOne = true;
    private boolean openAtOther = true;

    Link(Simulation simulation, Run one, Run other) {
        this.usedAt = simulation.now();
        this.one = one;
        this.fromOne = new Pipe(simulation, this, one, other);
        this.fromOther = new Pipe(simulation, this, other, one);
    }

    Pipe pipeFrom(Run end) {
        return end == one ? fromOne : fromOther;
    }

    boolean isOpenAt(Run end) {
        return end == one ? openAtOne : openAtOther;
    }

    /** Whether the real network would have closed it for lack of use. */
    boolean isIdle(long now) {
        return now - usedAt > IDLE;
    }

    void close(Run end) {
        openAtOne &= end != one;
        openAtOther &= end == one;
        pipeFrom(end).abandonIfStalled();
        if (end.machine.isPowered()) {
            pipeFrom(end).end();
        }
    }
}
