package org.aqualife.overlay.net.link;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.adapter.Adapters;
import org.jspecify.annotations.Nullable;

/** The dials that are under way. */
final class Dials {
    interface Outcomes {
        void stalled(Contact peer);

        void failed(PeerId peer, boolean refused);
    }

    private final Handshakes handshakes;
    private final Supplier<Adapters> adapters;
    private final Pipe.Events events;
    private final Outcomes outcomes;
    private final List<Dial> pending = new ArrayList<>();
    private final DialHistory history = new DialHistory();

    Dials(Handshakes handshakes, Supplier<Adapters> adapters, Pipe.Events events, Outcomes outcomes) {
        this.handshakes = handshakes;
        this.adapters = adapters;
        this.events = events;
        this.outcomes = outcomes;
    }

    boolean isEmpty() {
        return pending.isEmpty();
    }

    void send(long now, Contact to, OutgoingMessage outgoing, boolean detour) {
        Dial dial = dial(now, outgoing.from(), to);
        if (dial == null) {
            outcomes.failed(to.id(), false);
            return;
        }
        if (detour) {
            dial.seekDetour(to);
        }
        dial.enqueue(outgoing, room());
    }

    void through(long now, Contact from, Contact to, Tunnel tunnel) {
        Dial dial = dial(now, from, to);
        if (dial == null) {
            tunnel.close();
        } else {
            handshakes.dialled(now, tunnel, dial.through(now, tunnel.remote()));
            handshakes.opened(now, tunnel);
        }
    }

    void upgrade(long now, Contact to) {
        // Half of the room is kept for dials that somebody is waiting for.
        Dial dial = pending.size() < LinkLimits.DIALS / 2
                ? join(each -> each.upgrade && to.id().equals(each.peer()), Dial.upgrade(now, to.id()))
                : null;
        if (dial != null) {
            dial.race(to, adapters.get());
        }
    }

    void greet(long now, Address to, List<InetAddress> hosts, OutgoingMessage outgoing) {
        Dial dial = join(each -> to.equals(each.greeted), Dial.greeting(now, to));
        if (dial != null) {
            hosts.forEach(host -> dial.race(new InetSocketAddress(host, to.port())));
            dial.enqueue(outgoing, room());
        }
    }

    private @Nullable Dial dial(long now, Contact from, Contact to) {
        Dial dial = join(
                each -> each.greeted == null && !each.upgrade && to.id().equals(each.peer()), Dial.to(now, to.id()));
        if (dial != null) {
            dial.race(to, adapters.get());
            if (!to.sharesSubnetWith(from)) {
                dial.beyondSubnet();
            }
        }
        return dial;
    }

    /** The dial that fits, or else the fresh one if there is room for it. */
    private @Nullable Dial join(Predicate<Dial> fits, Dial fresh) {
        for (Dial dial : pending) {
            if (fits.test(dial)) {
                return dial;
            }
        }
        if (pending.size() >= LinkLimits.DIALS) {
            return null;
        }
        pending.add(fresh);
        return fresh;
    }

    private int room() {
        return LinkLimits.ALL_QUEUES_BYTES
                - pending.stream().mapToInt(Dial::queuedBytes).sum();
    }

    /** Ends the dials to a peer, and returns the messages that they held. */
    List<OutgoingMessage> end(PeerId peer) {
        List<OutgoingMessage> queued = new ArrayList<>();
        for (Dial dial : List.copyOf(pending)) {
            if (peer.equals(dial.peer())) {
                remove(dial);
                queued.addAll(dial.queued);
            }
        }
        return queued;
    }

    void remember(Link link) {
        history.linked(link);
    }

    void advance(long now, int slowdown) {
        for (Dial dial : List.copyOf(pending)) {
            dial.allow(slowdown);
            PeerId peer = dial.peer();
            Dial.Verdict verdict = dial.verdict(now, adapters.get(), history.of(peer));
            if (verdict == Dial.Verdict.PENDING) {
                carryOn(now, dial);
                continue;
            }
            remove(dial);
            if (dial.greeted == null && !dial.upgrade && peer != null) {
                if (verdict == Dial.Verdict.REFUSED) {
                    history.refused(peer);
                }
                outcomes.failed(peer, verdict == Dial.Verdict.REFUSED);
            }
        }
    }

    private void carryOn(long now, Dial dial) {
        for (DialAttempt attempt : dial.attempts) {
            if (attempt.begin(now)) {
                handshakes.dialled(now, Dialler.dial(attempt.target, adapters.get(), events), attempt);
            }
        }
        Contact stalled = dial.takeStalled(now);
        if (stalled != null) {
            outcomes.stalled(stalled);
        }
    }

    private void remove(Dial dial) {
        pending.remove(dial);
        handshakes.abandon(dial);
    }
}
