package org.aqualife.overlay.testkit.sim;

import org.jspecify.annotations.Nullable;

/** A connection between two processes, direct or through a third. It serves both, and each end closes on its own. */
final class Link {
    private static final long IDLE = 90_000;
    private static final long FIRST_TAKEOVER = 1_000;
    private static final long LAST_TAKEOVER = 10_000;

    /** The relay, and its direct links to the two ends. */
    record Detour(SimulatedProcess relay, Link toOne, Link toOther) {}

    private final Simulation simulation;
    private final SimulatedProcess one;
    private final SimulatedProcess other;
    private final Pipe fromOne;
    private final Pipe fromOther;
    private @Nullable Detour detour;
    private long usedAt;
    private boolean openAtOne = true;
    private boolean openAtOther = true;

    Link(Simulation simulation, SimulatedProcess one, SimulatedProcess other, @Nullable Detour detour) {
        this.simulation = simulation;
        this.usedAt = simulation.now();
        this.one = one;
        this.other = other;
        this.detour = detour;
        this.fromOne = new Pipe(simulation, this, one, other);
        this.fromOther = new Pipe(simulation, this, other, one);
        if (detour != null) {
            tryDirectAfter(FIRST_TAKEOVER);
        }
    }

    Pipe pipeFrom(SimulatedProcess end) {
        return end == one ? fromOne : fromOther;
    }

    SimulatedProcess farFrom(SimulatedProcess end) {
        return end == one ? other : one;
    }

    @Nullable
    SimulatedProcess relay() {
        return detour == null ? null : detour.relay();
    }

    boolean isOpenAt(SimulatedProcess end) {
        return end == one ? openAtOne : openAtOther;
    }

    void use() {
        usedAt = simulation.now();
        if (detour != null) {
            detour.toOne().use();
            detour.toOther().use();
        }
    }

    /** Whether the real network would have closed it for lack of use. */
    boolean isIdle() {
        return simulation.now() - usedAt > IDLE;
    }

    /** Whether this end has lost its link to the relay, or would be told that the relay has lost the other. */
    boolean isSeveredFor(SimulatedProcess end) {
        if (detour == null) {
            return false;
        }
        SimulatedProcess relay = detour.relay();
        return !(end == one ? detour.toOne() : detour.toOther()).isOpenAt(end)
                || (simulation.weather().isOpen(end.machine, relay.machine)
                        && !(detour.toOne().isOpenAt(relay) && detour.toOther().isOpenAt(relay)));
    }

    /** Whether a packet from this end gets to the other now. */
    boolean carriesFrom(SimulatedProcess end) {
        Weather weather = simulation.weather();
        Machine far = farFrom(end).machine;
        return detour == null
                ? weather.isOpen(end.machine, far)
                : weather.isOpen(end.machine, detour.relay().machine)
                        && weather.isOpen(detour.relay().machine, far)
                        && !detour.relay().machine.isPaused()
                        && !isSeveredFor(end);
    }

    long delayFrom(SimulatedProcess end) {
        Weather weather = simulation.weather();
        Machine far = farFrom(end).machine;
        return detour == null
                ? weather.reliableDelay(end.machine, far)
                : weather.reliableDelay(end.machine, detour.relay().machine)
                        + weather.reliableDelay(detour.relay().machine, far);
    }

    void close(SimulatedProcess end) {
        openAtOne &= end != one;
        openAtOther &= end == one;
        pipeFrom(end).abandonIfStalled();
        if (end.machine.isPowered()) {
            pipeFrom(end).end();
        }
    }

    /** The real network changes over without losing or reordering a message. */
    void goDirect() {
        detour = null;
    }

    private void tryDirectAfter(long wait) {
        simulation.after(wait, () -> {
            Weather weather = simulation.weather();
            if (detour == null || !openAtOne || !openAtOther || isIdle()) {
                return;
            }
            if (weather.carriesDial(one.machine, other.machine) || weather.carriesDial(other.machine, one.machine)) {
                goDirect();
            } else {
                tryDirectAfter(Math.min(2 * wait, LAST_TAKEOVER));
            }
        });
    }
}
