package org.aqualife.overlay.peer;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.liveness.FailureDetector;
import org.aqualife.overlay.liveness.LivenessMessage;
import org.aqualife.overlay.liveness.Suspicions;
import org.aqualife.overlay.liveness.Verdict;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.ring.Neighbourhood;
import org.aqualife.overlay.ring.PeerListFeed;
import org.aqualife.overlay.ring.Ring;
import org.aqualife.overlay.ring.RingContext;
import org.aqualife.overlay.ring.RingMessage;
import org.aqualife.overlay.routing.Router;
import org.aqualife.overlay.routing.RoutingMessage;

/**
 * Wires the ring, the router and the failure detector to each other: all that the relaxed-ring paper has. {@link
 * Protocols} adds the rest of a peer, and the lab measures these three alone.
 */
public abstract class RingProtocols implements FailureDetector.Listener, RingContext {
    public final Neighbourhood near;
    public final FailureDetector detector;
    public final Ring ring;
    public final Router router;
    final Suspicions suspicions;

    protected RingProtocols(Loop loop, Neighbourhood near, List<PeerListFeed> feeds) {
        this.near = near;
        suspicions = new Suspicions(loop);
        detector = new FailureDetector(loop, suspicions, this);
        ring = new Ring(loop, near, suspicions, this, feeds);
        router = new Router(loop, near, suspicions, detector::check);
    }

    public void receive(Contact from, Message message) {
        heard(from);
        if (message instanceof RingMessage forRing) {
            ring.receive(from, forRing);
        } else if (message instanceof LivenessMessage forDetector) {
            detector.receive(from, forDetector);
        } else if (message instanceof RoutingMessage forRouter) {
            router.receive(forRouter);
        }
    }

    void heard(Contact from) {
        detector.heard(from);
    }

    public void dialFailed(PeerId peer, boolean refused) {
        router.forget(peer);
        if (refused) {
            detector.refused(peer);
        }
    }

    /** Runs after every event, so that the world outside never sees a step half done. */
    public final void settle() {
        if (ring.settle()) {
            detector.watchOnly(near.neighbours());
            ringChanged();
        }
    }

    protected abstract void ringChanged();

    @Override
    public void suspected(Contact peer, Verdict verdict) {
        router.forget(peer.id());
        ring.suspected(peer, verdict);
    }

    @Override
    public void alive(Contact peer) {
        ring.alive(peer);
    }

    @Override
    public List<Contact> witnesses() {
        return ring.witnesses();
    }

    @Override
    public void check(Contact peer) {
        detector.check(peer);
    }

    @Override
    public boolean isBeingChecked(Contact peer) {
        return detector.isWatching(peer);
    }

    @Override
    public void lookUp(Key key, Consumer<Optional<Contact>> answer) {
        router.lookUp(key, answer);
    }
}
