package org.aqualife.overlay.liveness;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.liveness.LivenessMessage.CallBack;
import org.aqualife.overlay.liveness.LivenessMessage.Goodbye;
import org.aqualife.overlay.liveness.LivenessMessage.Ping;
import org.aqualife.overlay.liveness.LivenessMessage.Pong;
import org.aqualife.overlay.liveness.LivenessMessage.Probe;
import org.aqualife.overlay.liveness.LivenessMessage.Testimony;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Decides who is suspected. Any message over a link is a sign of life; a broadcast is not, as it proves no link. */
public final class FailureDetector {
    private static final int MAX_WATCHES = 256;
    private static final int WITNESSES = 3;

    public interface Listener {
        /** The papers' crash event. It comes again whenever a check of the same peer fails. */
        void suspected(Contact peer, Verdict verdict);

        /** The papers' alive event. */
        void alive(Contact peer);

        /** A watched peer's host has refused a dial. If a firewall did that, the peer can still dial back. */
        void refusing(Contact peer);

        /** A peer whose host has refused a dial is alive all the same. */
        void shielded(Contact peer);

        /** Peers to ask about a silent one, best first. */
        List<Contact> witnesses();
    }

    private final Loop loop;
    private final Suspicions suspicions;
    private final Listener listener;
    private final IndirectProbes witness;
    private final Alarm alarm;
    private final List<SilenceTracker> watches = new ArrayList<>();

    public FailureDetector(Loop loop, Suspicions suspicions, Listener listener) {
        this.loop = loop;
        this.suspicions = suspicions;
        this.listener = listener;
        this.witness = new IndirectProbes(loop);
        this.alarm = new Alarm(loop, this::review);
    }

    /** Expects heartbeats from exactly these peers from now on. */
    public void watchOnly(List<Contact> neighbours) {
        for (SilenceTracker watch : watches) {
            if (watch.standing && neighbours.stream().noneMatch(watch.peer::is)) {
                // It gets its verdict all the same if it stays silent: an application may be waiting for one.
                watch.standing = false;
            }
        }
        for (Contact neighbour : neighbours) {
            SilenceTracker watch = watchOf(neighbour);
            (watch != null ? watch : begin(neighbour)).standing = true;
        }
    }

    /** Pings a peer, and judges it unless it answers. */
    public void check(Contact peer) {
        if (!loop.isSelf(peer) && watchOf(peer) == null && watches.size() < MAX_WATCHES) {
            begin(peer);
            loop.send(peer, new Ping());
        }
    }

    public boolean isWatching(Contact peer) {
        return watchOf(peer) != null;
    }

    /** Comes before each message is handled. */
    public void heard(Contact from) {
        witness.heard(from);
        Contact formerPlace = null;
        for (Iterator<SilenceTracker> each = watches.iterator(); each.hasNext(); ) {
            SilenceTracker watch = each.next();
            if (from.is(watch.silentRelay)) {
                watch.silentRelay = null;
            }
            if (from.is(watch.peer)) {
                watch.heard(loop.now());
                if (!watch.standing) {
                    each.remove();
                }
            } else if (from.id().equals(watch.peer.id())) {
                formerPlace = watch.peer;
            }
        }
        if (formerPlace != null) {
            convict(formerPlace, Verdict.MOVED);
        }
        if (suspicions.remove(from)) {
            alarm.ringWithin(Timing.LATE);
            listener.alive(from);
        }
    }

    public void receive(Contact from, LivenessMessage message) {
        if (message instanceof Ping) {
            loop.send(from, new Pong());
        } else if (message instanceof Probe probe) {
            witness.probe(from, probe.target());
        } else if (message instanceof Testimony testimony) {
            weigh(testimony);
        } else if (message instanceof Goodbye) {
            convict(from, Verdict.LEFT);
        }
    }

    public void overhear(Contact from, LivenessMessage message) {
        if (message instanceof CallBack call && call.target().equals(loop.self().id())) {
            loop.send(from, new Pong());
            loop.broadcast(new Testimony(call.target(), true));
            // If the link is stalled only towards this peer, the caller is content with the answer and never replaces
            // it.
            if (!suspicions.isSuspected(from)) {
                check(from);
            }
        } else if (message instanceof Testimony testimony) {
            weigh(testimony);
        }
    }

    /** Dials again at once: if the process is dead, its host refuses, and that is quicker than any time-out. */
    public void linkClosed(PeerId peer) {
        witness.linkClosed(peer);
        for (SilenceTracker watch : watchesOf(peer)) {
            if (loop.now() - watch.redialledAt >= Timing.REDIAL) {
                watch.redialledAt = loop.now();
                loop.send(watch.peer, new Ping());
            }
        }
    }

    /** A firewall refuses too, so witnesses get a moment to say otherwise. */
    public void refused(PeerId peer) {
        witness.refused(peer);
        for (SilenceTracker watch : watchesOf(peer)) {
            if (!watch.refused) {
                watch.refused = true;
                inquire(watch, Timing.REFUSAL_GRACE);
                listener.refusing(watch.peer);
                loop.broadcast(new CallBack(peer));
            }
        }
    }

    private void weigh(Testimony testimony) {
        for (SilenceTracker watch : watchesOf(testimony.target())) {
            if (testimony.alive()) {
                if (watch.refused && !watch.vouchedFor) {
                    listener.shielded(watch.peer);
                }
                watch.vouchedFor = watch.inquiring;
            } else if (watch.refused && !watch.vouchedFor) {
                convict(watch.peer, Verdict.CRASHED);
            }
        }
    }

    private void review() {
        for (SilenceTracker watch : List.copyOf(watches)) {
            if (watch.deadline > loop.now() || !watches.contains(watch)) {
                continue;
            }
            if (watch.inquiring) {
                judge(watch);
            } else {
                askAgain(
                        watch,
                        Math.max(watch.tolerance() - watch.silence(loop.now()), Timing.MIN_SILENCE - Timing.LATE));
            }
        }
        watches.forEach(watch -> alarm.ringWithin(watch.deadline - loop.now()));
    }

    private void judge(SilenceTracker watch) {
        if (watch.silentRelay != null) {
            // The silence may well be the relay's, so the peer gets the time to be reached another way.
            watch.silentRelay = null;
            replaceLink(watch.peer, watch);
            askAgain(watch, Timing.MIN_SILENCE);
        } else if (!watch.vouchedFor) {
            convict(watch.peer, Verdict.CRASHED);
        } else if (watch.standing && hasStalledLink(watch)) {
            // TCP waits twice as long after each loss, so a new link is likelier to beat the verdict than this one.
            replaceLink(watch.peer, watch);
            askAgain(watch, Timing.LATE);
        } else if (watch.standing && watch.silence(loop.now()) < Timing.MAX_SILENCE) {
            // A neighbour that others can reach is most likely behind a few lost packets.
            askAgain(watch, Timing.LATE);
        } else {
            convict(watch.peer, Verdict.UNREACHABLE);
        }
    }

    /** Replacing a link loses what waits in it, so that is left until the last inquiry. A dial is left to finish. */
    private boolean hasStalledLink(SilenceTracker watch) {
        PeerId peer = watch.peer.id();
        return watch.silence(loop.now()) >= Timing.STALLED_LINK
                && watch.wasHeardSinceReplacement()
                && (loop.relayOf(peer).isPresent()
                        || loop.directLinks().stream()
                                .anyMatch(linked -> linked.id().equals(peer)));
    }

    private void askAgain(SilenceTracker watch, long patience) {
        loop.send(watch.peer, new Ping());
        loop.relayOf(watch.peer.id()).ifPresent(relay -> {
            watch.silentRelay = relay;
            loop.sendWithoutDetour(relay, new Ping());
        });
        inquire(watch, patience);
        callOut(watch, watch.deadline);
    }

    /** For a neighbour the call is repeated, so that one is made after a short outage has ended. */
    private void callOut(SilenceTracker watch, long until) {
        if (watch.inquiring && !watch.vouchedFor && loop.now() < until && watches.contains(watch)) {
            loop.broadcast(new CallBack(watch.peer.id()));
            if (watch.standing) {
                loop.after(Timing.CALL_BACK, () -> callOut(watch, until));
            }
        }
    }

    private void inquire(SilenceTracker watch, long patience) {
        List<Contact> witnesses = listener.witnesses().stream()
                .filter(peer -> !peer.id().equals(watch.peer.id()) && !suspicions.isSuspected(peer))
                .distinct()
                .limit(WITNESSES)
                .toList();
        witnesses.forEach(peer -> loop.send(peer, new Probe(watch.peer)));
        watch.inquiring = true;
        watch.vouchedFor = false;
        watch.deadline = loop.now() + (watch.refused && witnesses.isEmpty() ? 0 : patience);
        alarm.ringWithin(watch.deadline - loop.now());
    }

    private void convict(Contact peer, Verdict verdict) {
        SilenceTracker watch = watchOf(peer);
        if (watch != null && watch.standing && !verdict.isGone()) {
            // It stays a neighbour, and may yet crash.
            watch.inquiring = false;
            watch.deadline = loop.now() + Timing.LATE;
        } else if (watch != null) {
            watches.remove(watch);
        }
        if (verdict == Verdict.CRASHED || verdict == Verdict.LEFT) {
            // Disconnecting ends the dial whose refusal others may be waiting to hear of.
            witness.refused(peer.id());
        }
        if (!suspicions.isSuspected(peer)) {
            Logger.info("{} is suspected: {}", peer, verdict);
            if (verdict != Verdict.MOVED) {
                replaceLink(peer, watch);
            }
        } else if (watch != null && watch.standing && loop.now() - watch.replacedAt >= Timing.LAST_RETRY) {
            // The link that replaced the first may have stalled too, and TCP can take minutes to try again.
            replaceLink(peer, watch);
        }
        suspicions.add(peer, verdict);
        listener.suspected(peer, verdict);
    }

    private void replaceLink(Contact peer, @Nullable SilenceTracker watch) {
        loop.disconnect(peer.id());
        if (watch != null) {
            watch.replacedAt = loop.now();
        }
    }

    private SilenceTracker begin(Contact peer) {
        SilenceTracker watch = new SilenceTracker(peer, loop.now());
        watches.add(watch);
        alarm.ringWithin(Timing.LATE);
        return watch;
    }

    private @Nullable SilenceTracker watchOf(Contact peer) {
        for (SilenceTracker watch : watches) {
            if (peer.is(watch.peer)) {
                return watch;
            }
        }
        return null;
    }

    private List<SilenceTracker> watchesOf(PeerId peer) {
        return watches.stream().filter(watch -> watch.peer.id().equals(peer)).toList();
    }
}
