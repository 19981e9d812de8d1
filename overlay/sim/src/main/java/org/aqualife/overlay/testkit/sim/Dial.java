package org.aqualife.overlay.testkit.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.loop.Timing;
import org.jspecify.annotations.Nullable;

/** An attempt to open a link, and the messages that wait for it. */
final class Dial {
    private static final long TIMEOUT = 2_000;
    private static final long SYN_RETRY = 1_000;

    record Waiting(Sent sent, Contact sender) {}

    final List<Waiting> waiting = new ArrayList<>();

    /** Null if any peer at the address will do. */
    final @Nullable Contact wanted;

    private final Simulation simulation;
    private final SimulatedProcess caller;
    private final @Nullable Machine host;
    private final long started;
    private long deadline;
    private boolean seeksDetour;
    private boolean connecting;
    private boolean relayed;

    Dial(Simulation simulation, SimulatedProcess caller, @Nullable Machine host, @Nullable Contact wanted) {
        this.simulation = simulation;
        this.caller = caller;
        this.host = host;
        this.wanted = wanted;
        this.started = simulation.now();
        this.deadline = started + TIMEOUT;
    }

    void attempt() {
        Weather weather = simulation.weather();
        if (host != null && weather.rejectsDial(caller.machine, host)) {
            simulation.events.after(2 * weather.delay(caller.machine, host), this::refused);
            return;
        }
        if (host == null || !weather.carriesDial(caller.machine, host)) {
            retryOrFail(SYN_RETRY);
            return;
        }
        long roundTrip = weather.reliableDelay(caller.machine, host) + weather.reliableDelay(host, caller.machine);
        connecting = host.isRunning() && roundTrip < Timing.STALLED_DIAL;
        // One round trip for TCP, and one for the handshake.
        simulation.events.after(host.isRunning() ? 2 * roundTrip : roundTrip, () -> complete(host));
    }

    void seekDetour() {
        if (!seeksDetour && simulation.isRelaying()) {
            seeksDetour = true;
            simulation.events.at(Math.max(simulation.now(), started + Timing.STALLED_DIAL), () -> {
                if (!connecting) {
                    caller.dialStalled(this);
                }
            });
        }
    }

    /** Shakes hands over the relay's links, which takes two round trips. */
    void through(SimulatedProcess relay, Link toRelay, PeerId target) {
        deadline = simulation.now() + TIMEOUT;
        relayed = true;
        Link onward = relay.directLinkTo(target);
        if (onward == null) {
            return;
        }
        SimulatedProcess far = onward.farFrom(relay);
        long roundTrip =
                toRelay.delayFrom(caller) + onward.delayFrom(relay) + onward.delayFrom(far) + toRelay.delayFrom(relay);
        simulation.after(2 * roundTrip, () -> {
            if (works(toRelay, relay) && works(onward, relay) && simulation.now() <= deadline) {
                caller.connected(this, far, new Link.Detour(relay, toRelay, onward));
            }
        });
    }

    private static boolean works(Link link, SimulatedProcess relay) {
        return Stream.of(relay, link.farFrom(relay))
                .allMatch(end -> link.isOpenAt(end) && link.carriesFrom(end) && !end.machine.isPaused());
    }

    private void complete(Machine callee) {
        SimulatedProcess answering = callee.run();
        if (simulation.now() > deadline || !callee.isPowered()) {
            fail(false);
        } else if (answering == null
                || answering == caller
                || (wanted != null && !wanted.id().equals(answering.id))) {
            refused();
        } else if (callee.isPaused() || caller.machine.isPaused()) {
            retryOrFail(SYN_RETRY / 10);
        } else {
            caller.connected(this, answering, null);
        }
    }

    private void refused() {
        connecting = false;
        if (wanted == null || (!relayed && caller.believesRefusalBy(wanted))) {
            fail(true);
        } else {
            failAtDeadline(true);
        }
    }

    private void retryOrFail(long delay) {
        if (simulation.now() + delay < deadline) {
            simulation.events.after(delay, this::attempt);
        } else {
            failAtDeadline(host != null && simulation.weather().isMistakenAtHome(caller.machine, host));
        }
    }

    private void failAtDeadline(boolean refused) {
        simulation.events.at(deadline, () -> {
            if (simulation.now() < deadline) {
                failAtDeadline(refused);
            } else {
                fail(refused);
            }
        });
    }

    private void fail(boolean refused) {
        caller.dialFailed(this, refused);
    }
}
