package org.aqualife.overlay.discovery;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.discovery.DiscoveryMessage.Beacon;
import org.aqualife.overlay.discovery.DiscoveryMessage.Hello;
import org.aqualife.overlay.liveness.Suspicions;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Backoff;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.RetrySchedule;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.ring.Ring;
import org.jspecify.annotations.Nullable;

/**
 * Discovery within a broadcast domain. A ring of one is a chain too, so a newcomer's first beacon is the subnet-ring
 * paper's discovery request. It is answered by the chain's head and by the peers around its seat: enough that one
 * can be reached, and no more in a subnet of any size.
 */
final class Beacons {
    /** A newcomer repeats its beacon sooner than a chain does, in case a datagram is lost. */
    private static final RetrySchedule INTERVALS = RetrySchedule.doubling(Timing.BEACON / 8, Timing.BEACON);

    static final int NO_CANDIDATE = 0;

    private static final int MAX_ON_OTHER_ADAPTERS = 16;

    private record Heard(Contact peer, Standing standing, long at) {}

    private final Loop loop;
    private final RingPosition position;
    private final Ring ring;
    private final Suspicions suspicions;
    private final Consumer<Contact> check;
    private final MdnsPolicy mdns;
    private final Alarm next;
    /** Others take broadcast to be filtered after a silence in real time, however overloaded this peer is. */
    private final Alarm latest;

    private final Alarm answer;
    private final Alarm choice;
    private final Backoff interval = new Backoff(INTERVALS);

    /** Peers whose beacons come in, but whose chain is on another of their adapters. Oldest first. */
    private final Deque<Contact> otherAdapters = new ArrayDeque<>();

    private long answeredAt = Long.MIN_VALUE / 2;
    private @Nullable Heard best;

    /** The peer that was last greeted for its beacon. */
    private @Nullable Heard greeted;

    Beacons(Loop loop, RingPosition position, Ring ring, Suspicions suspicions, Consumer<Contact> check) {
        this.loop = loop;
        this.position = position;
        this.ring = ring;
        this.suspicions = suspicions;
        this.check = check;
        this.mdns = new MdnsPolicy(loop, position);
        this.next = new Alarm(loop, this::tick);
        this.latest = Alarm.punctual(loop, this::tick);
        this.answer = new Alarm(loop, this::answer);
        this.choice = new Alarm(loop, this::greetBest);
    }

    void start() {
        interval.reset();
        mdns.start();
        tick();
    }

    void overhear(Contact from, Standing theirs) {
        mdns.beaconHeard();
        Standing own = position.standing();
        if (own.yieldsTo(loop.self(), from, theirs)) {
            Heard heard = new Heard(from, theirs, loop.now());
            best = best == null || preference().compare(heard, best) < 0 ? heard : best;
            choice.ringWithin(Timing.GATHER);
        } else if (theirs.yieldsTo(from, loop.self(), own)) {
            if (position.isHead() || position.wouldHaveInSight(from)) {
                answer.ringWithin(Math.max(0, answeredAt + Timing.BEACON_ANSWER - loop.now()));
            }
        } else if (from.sharesSubnetWith(loop.self())) {
            // A head that falls into the gap before this peer's successor belongs to another ring.
            ring.consider(from);
        }
    }

    void markOnOtherAdapter(Contact peer) {
        otherAdapters.add(peer);
        if (otherAdapters.size() > MAX_ON_OTHER_ADAPTERS) {
            otherAdapters.remove();
        }
    }

    boolean isOnOtherAdapter(Contact peer) {
        return !otherAdapters.isEmpty() && otherAdapters.stream().anyMatch(peer::is);
    }

    private void tick() {
        if (position.isHead()) {
            sendBeacon();
        }
        mdns.review(isFollowing());
        next.set(interval.next());
        latest.set(Timing.BEACONS_MISSED / 3);
    }

    private void answer() {
        answeredAt = loop.now();
        sendBeacon();
    }

    private void sendBeacon() {
        if (!isFollowing()) {
            loop.broadcast(new Beacon(position.standing()));
        }
    }

    /**
     * Whether this peer is about to give way to another. It keeps quiet meanwhile: when a room is switched on at once,
     * each beacon would be answered by all that outrank it, and draw others to a peer that is leaving.
     */
    private boolean isFollowing() {
        Heard leader = best != null ? best : greeted;
        return leader != null
                && loop.now() - leader.at() <= Timing.FOLLOWING
                && !suspicions.isSuspected(leader.peer())
                && position.standing().yieldsTo(loop.self(), leader.peer(), leader.standing());
    }

    /** A peer that can be reached, of the subnet that will win, and as close after this peer's seat as possible. */
    private Comparator<Heard> preference() {
        long seat = loop.self().key().seat();
        return Comparator.<Heard, Boolean>comparing(heard -> suspicions.isSuspected(heard.peer()))
                .thenComparing(heard -> !heard.standing().inChain())
                .thenComparing(heard -> heard.standing().inChain() ? 0 : Standing.networksOf(heard.peer()))
                .thenComparing(heard -> heard.peer().key().subnet(), Long::compareUnsigned)
                .thenComparing(heard -> heard.peer().key().seat() - seat, Long::compareUnsigned);
    }

    private void greetBest() {
        // Since the beacon, this peer may have joined a chain on another adapter, whose id must not spread to this one.
        if (best != null && position.isNearby(best.peer().addresses())) {
            loop.send(best.peer(), new Hello(NO_CANDIDATE, true, position.standing()));
            check.accept(best.peer());
            greeted = best;
        }
        best = null;
    }
}
