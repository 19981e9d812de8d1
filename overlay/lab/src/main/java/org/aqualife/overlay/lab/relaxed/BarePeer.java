package org.aqualife.overlay.lab.relaxed;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.lab.rival.Rival;
import org.aqualife.overlay.liveness.FailureDetector;
import org.aqualife.overlay.liveness.LivenessMessage;
import org.aqualife.overlay.liveness.Suspicions;
import org.aqualife.overlay.liveness.Verdict;
import org.aqualife.overlay.peer.PeerSettings;
import org.aqualife.overlay.ring.Neighbourhood;
import org.aqualife.overlay.ring.Ring;
import org.aqualife.overlay.ring.RingContext;
import org.aqualife.overlay.ring.RingMessage;
import org.aqualife.overlay.routing.Router;
import org.aqualife.overlay.routing.RoutingMessage;
import org.jspecify.annotations.Nullable;

/**
 * Aqualife's own ring, router and failure detector, wired as in its peer, but without what the paper does not have:
 * discovery, relays, subnet chains and the store.
 */
final class BarePeer extends Rival implements FailureDetector.Listener, RingContext {
    private final Suspicions suspicions = new Suspicions(loop());
    private final Neighbourhood near = new Neighbourhood(loop());
    private final FailureDetector detector = new FailureDetector(loop(), suspicions, this);
    private final Ring ring = new Ring(loop(), near, suspicions, this, List.of());
    private final Router router = new Router(loop(), near, suspicions, detector::check);
    private final @Nullable Contact guide;
    private final Consumer<BarePeer> observer;

    /** With no guide, the peer founds a ring. The observer hears of every change to its pointers. */
    BarePeer(
            PeerSettings settings,
            Network network,
            RandomGenerator random,
            @Nullable Contact guide,
            Consumer<BarePeer> observer) {
        super(settings, network, random);
        this.guide = guide;
        this.observer = observer;
    }

    Neighbourhood near() {
        return near;
    }

    @Override
    protected void begin() {
        ring.start();
        if (guide != null) {
            ring.join(guide);
        }
    }

    @Override
    protected void receive(Contact from, Message message) {
        detector.heard(from);
        if (message instanceof RingMessage forRing) {
            ring.receive(from, forRing);
        } else if (message instanceof LivenessMessage forDetector) {
            detector.receive(from, forDetector);
        } else if (message instanceof RoutingMessage forRouter) {
            router.receive(forRouter);
        }
    }

    @Override
    protected void settle() {
        if (guide != null && near.isAlone()) {
            // The join has run out of time.
            cannotReachSuccessor(guide);
        }
        if (ring.settle()) {
            detector.watchOnly(near.neighbours());
            observer.accept(this);
        }
    }

    @Override
    protected void unreachable(PeerId peer, boolean refused) {
        router.forget(peer);
        if (refused) {
            detector.refused(peer);
        }
    }

    @Override
    public void linkClosed(long now, PeerId peer) {
        execute(now, () -> detector.linkClosed(peer));
    }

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
    public void refusing(Contact peer) {
        // Only relays would act on this.
    }

    @Override
    public void shielded(Contact peer) {
        // Nor on this.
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

    @Override
    public List<Contact> distantPeers() {
        return Stream.concat(router.fingers().stream(), Stream.of(ring.first())).toList();
    }

    @Override
    public void strayed(Contact peer) {
        // Only discovery would act on this.
    }

    /** Draws another key, as Aqualife does when it joins from another subnet. */
    @Override
    public void cannotReachSuccessor(Contact through) {
        takeKey(new Key(0, random().nextLong()));
        router.forgetAll();
        ring.join(through);
    }
}
