package org.aqualife.overlay.testkit.sim;

import java.util.ArrayDeque;
import java.util.Deque;
import org.aqualife.overlay.Contact;
import org.jspecify.annotations.Nullable;

/** One direction of a link: delivers in order, and on a blocked path waits twice as long for each retry. */
final class Pipe {
    private static final long LAST_RETRANSMISSION = 120_000;

    /** A null {@code sent} marks the end of the stream, like a FIN. */
    private record Segment(long due, @Nullable Sent sent, Contact sender) {}

    private final Simulation simulation;
    private final Link link;
    private final SimulatedProcess from;
    private final SimulatedProcess to;
    private final Deque<Segment> segments = new ArrayDeque<>();
    private long timeout = Weather.FIRST_RETRANSMISSION;

    Pipe(Simulation simulation, Link link, SimulatedProcess from, SimulatedProcess to) {
        this.simulation = simulation;
        this.link = link;
        this.from = from;
        this.to = to;
    }

    void send(Sent sent, Contact sender) {
        link.use();
        if (!simulation.weather().vanishes(sent)) {
            append(sent, sender);
        }
    }

    void end() {
        append(null, from.contact());
    }

    /** What a closed socket has not got through yet is gone. */
    void abandonIfStalled() {
        if (!link.carriesFrom(from) || !from.machine.isPowered()) {
            segments.clear();
        }
    }

    private void append(@Nullable Sent sent, Contact sender) {
        long due = simulation.now() + link.delayFrom(from);
        segments.add(new Segment(due, sent, sender));
        if (segments.size() == 1) {
            simulation.events.at(due, this::deliver);
        }
    }

    private void deliver() {
        while (!segments.isEmpty()) {
            Segment next = segments.element();
            Sent sent = next.sent();
            if (next.due() > simulation.now()) {
                simulation.events.at(next.due(), this::deliver);
                return;
            }
            boolean open = link.carriesFrom(from);
            if (!open && !link.isOpenAt(from)) {
                segments.clear();
            } else if (!open) {
                simulation.events.after(timeout, this::deliver);
                timeout = Math.min(2 * timeout, LAST_RETRANSMISSION);
                return;
            } else if (sent != null && simulation.weather().isHeld(sent)) {
                simulation.events.after(1, this::deliver);
                return;
            } else {
                simulation.stallsEnded += timeout > Weather.FIRST_RETRANSMISSION ? 1 : 0;
                timeout = Weather.FIRST_RETRANSMISSION;
                segments.remove();
                arrive(sent, next.sender());
            }
        }
    }

    private void arrive(@Nullable Sent sent, Contact sender) {
        if (sent == null) {
            to.closed(link, from);
        } else if (link.isOpenAt(to)) {
            to.deliver(peer -> peer.receive(simulation.now(), sender, sent.message()));
        } else if (link.isOpenAt(from)) {
            // The host answers a packet for a closed socket with a reset.
            link.pipeFrom(to).end();
        }
    }
}
