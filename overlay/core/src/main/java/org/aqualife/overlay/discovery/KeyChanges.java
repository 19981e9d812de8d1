package org.aqualife.overlay.discovery;

import java.util.Collections;
import java.util.List;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.liveness.LivenessMessage.Pong;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.ring.Neighbourhood;
import org.aqualife.overlay.ring.Ring;
import org.aqualife.overlay.routing.Router;
import org.tinylog.Logger;

/** Every way in which a running peer changes its key. Each leaves the old place in the ring and takes a new one. */
public final class KeyChanges {
    private final Loop loop;
    private final Neighbourhood near;
    private final Ring ring;
    private final Router router;
    private final RingPosition position;
    private final MergeCandidates candidates;

    KeyChanges(
            Loop loop,
            Neighbourhood near,
            Ring ring,
            Router router,
            RingPosition position,
            MergeCandidates candidates) {
        this.loop = loop;
        this.near = near;
        this.ring = ring;
        this.router = router;
        this.position = position;
        this.candidates = candidates;
    }

    /** With none of its old addresses left, or none of its chain nearby, the peer may be in another subnet, and starts afresh. */
    public void readdress(List<Address> addresses) {
        Contact old = loop.self();
        loop.become(new Contact(old.id(), old.key(), old.name(), addresses));
        boolean leftNetwork = near.chainNeighbours().isEmpty()
                ? near.isAlone()
                : position.homeNetworks().isEmpty();
        if (leftNetwork || Collections.disjoint(old.addresses(), addresses)) {
            moveTo(new Key(loop.random().nextLong(), old.key().seat()), false);
            ring.standAlone();
        }
    }

    public void changeSeat(long seat) {
        Key key = loop.self().key();
        if (seat != key.seat()) {
            Contact guide = near.successor();
            moveTo(new Key(key.subnet(), seat), true);
            if (guide != null) {
                ring.join(guide);
            } else {
                ring.standAlone();
            }
        }
    }

    /** Tries another key: the seat just before the guide, who can be reached, or another gap between the chains of its ring. */
    public void joinElsewhere(Contact guide) {
        Key key = loop.self().key();
        boolean local = guide.sharesSubnetWith(loop.self());
        long besideGuide = guide.key().seat() - 1 - loop.random().nextInt(Integer.MAX_VALUE);
        moveTo(
                local
                        ? new Key(key.subnet(), besideGuide)
                        : new Key(loop.random().nextLong(), key.seat()),
                true);
        ring.join(guide);
    }

    void adoptSubnetOf(Contact guide) {
        moveTo(new Key(guide.key().subnet(), loop.self().key().seat()), true);
        ring.join(guide);
    }

    /**
     * The old neighbours learn the new key from the {@code Pong}, and stay merge candidates: so the rest of a chain
     * follows even where broadcast is filtered, and a ring that only they knew is not lost.
     */
    private void moveTo(Key key, boolean sameNetwork) {
        Contact old = loop.self();
        Logger.info("Moving from {} to {}", old.key(), key);
        loop.become(new Contact(old.id(), key, old.name(), old.addresses()));
        router.forgetAll();
        for (Contact neighbour : near.neighbours()) {
            loop.send(neighbour, new Pong());
            candidates.add(neighbour, sameNetwork && neighbour.sharesSubnetWith(old), Timing.LOCAL_FIRST);
        }
    }
}
