package org.aqualife.overlay.testkit.sim;

import java.util.ArrayList;
import java.util.List;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.jspecify.annotations.Nullable;

/** An attempt to open a link, and the messages that wait for it. */
final class Dial {
    private static final long TIMEOUT = 2_000;
    private static final long SYN_RETRY = 1_000;

    record Waiting(Sent sent, Contact sender) {}

    final List<Waiting> waiting = new ArrayList<>();

    private final Simulation simulation;
    private final Run caller;
    private final @Nullable Machine host;
    private final @Nullable PeerId wanted;
    private final long deadline;

    /** With no {@code wanted} peer, any will do. */
    Dial(Simulation simulation, Run caller, @Nullable Machine host, @Nullable PeerId wanted) {
        this.simulation = simulation;
        this.caller = caller;
        this.host = host;
        this.wanted = wanted;
        this.deadline = simulation.now() + TIMEOUT;
    }

    void attempt() {
        Weather weather = simulation.weather();
        if (host == null || !weather.carriesDial(caller.machine, host)) {
            retryOrFail(SYN_RETRY);
            return;
        }
        long roundTrip = weather.reliableDelay(caller.machine, host) + weather.reliableDelay(host, caller.machine);
        // One round trip for TCP, and one for the handshake.
        simulation.agenda.after(host.isRunning() ? 2 * roundTrip : roundTrip, () -> complete(host));
    }

    private void complete(Machine callee) {
        Run answering = callee.run();
        if (simulation.now() > deadline || !callee.isPowered()) {
            fail(false);
        } else if (answering == null || answering == caller || (wanted != null && !wanted.equals(answering.id))) {
            fail(true);
        } else if (callee.isPaused() || caller.machine.isPaused()) {
            retryOrFail(SYN_RETRY / 10);
        } else {
            caller.connected(this, wanted, answering);
        }
    }

    private void retryOrFail(long delay) {
        if (simulation.now() + delay < deadline) {
            simulation.agenda.after(delay, this::attempt);
        } else {
            simulation.agenda.at(deadline, () -> fail(false));
        }
    }

    private void fail(boolean refused) {
        if (wanted != null) {
            caller.dialFailed(this, wanted, refused);
        }
    }
}
