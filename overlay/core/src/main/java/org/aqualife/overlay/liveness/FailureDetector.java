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
    private static final int MAX_TRACKERS = 256;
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
    private final IndirectProbes probes;
    private final Alarm alarm;
    private final List<SilenceTracker> trackers = new ArrayList<>();

    public FailureDetector(Loop loop, Suspicions suspicions, Listener listener) {
        this.loop = loop;
        this.suspicions = suspicions;
        this.listener = listener;
        this.probes = new IndirectProbes(loop);
        this.alarm = new Alarm(loop, this::review);
    }

    /** Expects heartbeats from exactly these peers from now on. */
    public void watchOnly(List<Contact> neighbours) {
        for (SilenceTracker tracker : trackers) {
            if (tracker.neighbour && neighbours.stream().noneMatch(tracker.peer::is)) {
                // It gets its verdict all the same if it stays silent: an application may be waiting for one.
                tracker.neighbour = false;
            }
        }
        for (Contact neighbour : neighbours) {
            SilenceTracker tracker = trackerOf(neighbour);
            (tracker != null ? tracker : begin(neighbour)).neighbour = true;
        }
    }

    /** Pings a peer, and judges it unless it answers. */
    public void check(Contact peer) {
        if (!loop.isSelf(peer) && trackerOf(peer) == null && trackers.size() < MAX_TRACKERS) {
            begin(peer);
            loop.send(peer, new Ping());
        }
    }

    public boolean isWatching(Contact peer) {
        return trackerOf(peer) != null;
    }

    /** Comes before each message is handled. */
    public void heard(Contact from) {
        probes.heard(from);
        Contact formerPlace = null;
        for (Iterator<SilenceTracker> each = trackers.iterator(); each.hasNext(); ) {
            SilenceTracker tracker = each.next();
            if (from.is(tracker.silentRelay)) {
                tracker.silentRelay = null;
            }
            if (from.is(tracker.peer)) {
                tracker.heard(loop.now());
                if (!tracker.neighbour) {
                    each.remove();
                }
            } else if (from.id().equals(tracker.peer.id())) {
                formerPlace = tracker.peer;
            }
        }
        if (formerPlace != null) {
            suspect(formerPlace, Verdict.MOVED);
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
            probes.probe(from, probe.target());
        } else if (message instanceof Testimony testimony) {
            applyTestimony(testimony);
        } else if (message instanceof Goodbye) {
            suspect(from, Verdict.LEFT);
        }
    }

    public void overhear(Contact from, LivenessMessage message) {
        if (message instanceof CallBack call && call.target().equals(loop.self().id())) {
            loop.send(from, new Pong());
            loop.broadcast(new Testimony(call.target(), true));
            // If only the direction towards this peer is stalled, the caller never replaces the link.
            if (!suspicions.isSuspected(from)) {
                check(from);
            }
        } else if (message instanceof Testimony testimony) {
            applyTestimony(testimony);
        }
    }

    /** Dials again at once: if the process is dead, its host refuses, and that is quicker than any time-out. */
    public void linkClosed(PeerId peer) {
        probes.linkClosed(peer);
        for (SilenceTracker tracker : trackersOf(peer)) {
            if (loop.now() - tracker.redialledAt >= Timing.REDIAL) {
                tracker.redialledAt = loop.now();
                loop.send(tracker.peer, new Ping());
            }
        }
    }

    /** A firewall refuses too, so witnesses get a moment to say otherwise. */
    public void refused(PeerId peer) {
        probes.refused(peer);
        for (SilenceTracker tracker : trackersOf(peer)) {
            if (!tracker.refused) {
                tracker.refused = true;
                inquire(tracker, Timing.REFUSAL_GRACE);
                listener.refusing(tracker.peer);
                loop.broadcast(new CallBack(peer));
            }
        }
    }

    private void applyTestimony(Testimony testimony) {
        for (SilenceTracker tracker : trackersOf(testimony.target())) {
            if (testimony.alive()) {
                if (tracker.refused && !tracker.vouchedFor) {
                    listener.shielded(tracker.peer);
                }
                tracker.vouchedFor = tracker.inquiring;
            } else if (tracker.refused && !tracker.vouchedFor) {
                suspect(tracker.peer, Verdict.CRASHED);
            }
        }
    }

    private void review() {
        for (SilenceTracker tracker : List.copyOf(trackers)) {
            if (tracker.deadline > loop.now() || !trackers.contains(tracker)) {
                continue;
            }
            if (tracker.inquiring) {
                judge(tracker);
            } else {
                askAgain(
                        tracker,
                        Math.max(tracker.tolerance() - tracker.silence(loop.now()), Timing.MIN_SILENCE - Timing.LATE));
            }
        }
        trackers.forEach(tracker -> alarm.ringWithin(tracker.deadline - loop.now()));
    }

    private void judge(SilenceTracker tracker) {
        if (tracker.silentRelay != null) {
            // The silence may well be the relay's, so the peer gets the time to be reached another way.
            tracker.silentRelay = null;
            replaceLink(tracker.peer, tracker);
            askAgain(tracker, Timing.MIN_SILENCE);
        } else if (!tracker.vouchedFor) {
            suspect(tracker.peer, Verdict.CRASHED);
        } else if (tracker.neighbour && hasStalledLink(tracker)) {
            // TCP waits twice as long after each loss, so a new link is likelier to beat the verdict than this one.
            replaceLink(tracker.peer, tracker);
            askAgain(tracker, Timing.LATE);
        } else if (tracker.neighbour && tracker.silence(loop.now()) < Timing.MAX_SILENCE) {
            // A neighbour that others can reach is most likely behind a few lost packets.
            askAgain(tracker, Timing.LATE);
        } else {
            suspect(tracker.peer, Verdict.UNREACHABLE);
        }
    }

    /** Replacing a link loses what waits in it, so that is left until the last inquiry. A dial is left to finish. */
    private boolean hasStalledLink(SilenceTracker tracker) {
        PeerId peer = tracker.peer.id();
        return tracker.silence(loop.now()) >= Timing.STALLED_LINK
                && tracker.wasHeardSinceReplacement()
                && (loop.relayOf(peer).isPresent()
                        || loop.directLinks().stream()
                                .anyMatch(linked -> linked.id().equals(peer)));
    }

    private void askAgain(SilenceTracker tracker, long millis) {
        loop.send(tracker.peer, new Ping());
        loop.relayOf(tracker.peer.id()).ifPresent(relay -> {
            tracker.silentRelay = relay;
            loop.sendWithoutDetour(relay, new Ping());
        });
        inquire(tracker, millis);
        broadcastCallBack(tracker, tracker.deadline);
    }

    /** For a neighbour the {@code CallBack} is repeated, so that one is sent after a short outage has ended. */
    private void broadcastCallBack(SilenceTracker tracker, long until) {
        if (tracker.inquiring && !tracker.vouchedFor && loop.now() < until && trackers.contains(tracker)) {
            loop.broadcast(new CallBack(tracker.peer.id()));
            if (tracker.neighbour) {
                loop.after(Timing.CALL_BACK, () -> broadcastCallBack(tracker, until));
            }
        }
    }

    private void inquire(SilenceTracker tracker, long millis) {
        List<Contact> witnesses = listener.witnesses().stream()
                .filter(peer -> !peer.id().equals(tracker.peer.id()) && !suspicions.isSuspected(peer))
                .distinct()
                .limit(WITNESSES)
                .toList();
        witnesses.forEach(peer -> loop.send(peer, new Probe(tracker.peer)));
        tracker.inquiring = true;
        tracker.vouchedFor = false;
        tracker.deadline = loop.now() + (tracker.refused && witnesses.isEmpty() ? 0 : millis);
        alarm.ringWithin(tracker.deadline - loop.now());
    }

    private void suspect(Contact peer, Verdict verdict) {
        SilenceTracker tracker = trackerOf(peer);
        if (tracker != null && tracker.neighbour && !verdict.isGone()) {
            // It stays a neighbour, and may yet crash.
            tracker.inquiring = false;
            tracker.deadline = loop.now() + Timing.LATE;
        } else if (tracker != null) {
            trackers.remove(tracker);
        }
        if (verdict == Verdict.CRASHED || verdict == Verdict.LEFT) {
            // Disconnecting ends the dial whose refusal others may be waiting to hear of.
            probes.refused(peer.id());
        }
        if (!suspicions.isSuspected(peer)) {
            Logger.info("{} is suspected: {}", peer, verdict);
            if (verdict != Verdict.MOVED) {
                replaceLink(peer, tracker);
            }
        } else if (tracker != null && tracker.neighbour && loop.now() - tracker.replacedAt >= Timing.LAST_RETRY) {
            // The link that replaced the first may have stalled too, and TCP can take minutes to try again.
            replaceLink(peer, tracker);
        }
        suspicions.add(peer, verdict);
        listener.suspected(peer, verdict);
    }

    private void replaceLink(Contact peer, @Nullable SilenceTracker tracker) {
        loop.disconnect(peer.id());
        if (tracker != null) {
            tracker.replacedAt = loop.now();
        }
    }

    private SilenceTracker begin(Contact peer) {
        SilenceTracker tracker = new SilenceTracker(peer, loop.now());
        trackers.add(tracker);
        alarm.ringWithin(Timing.LATE);
        return tracker;
    }

    private @Nullable SilenceTracker trackerOf(Contact peer) {
        for (SilenceTracker tracker : trackers) {
            if (peer.is(tracker.peer)) {
                return tracker;
            }
        }
        return null;
    }

    private List<SilenceTracker> trackersOf(PeerId peer) {
        return trackers.stream()
                .filter(tracker -> tracker.peer.id().equals(peer))
                .toList();
    }
}
