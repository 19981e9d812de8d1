package org.aqualife.overlay.peer;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Suspicion;
import org.aqualife.overlay.discovery.Discovery;
import org.aqualife.overlay.discovery.DiscoveryMessage;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.liveness.FailureDetector;
import org.aqualife.overlay.liveness.LinkCheck;
import org.aqualife.overlay.liveness.LivenessMessage;
import org.aqualife.overlay.liveness.LivenessMessage.Goodbye;
import org.aqualife.overlay.liveness.Suspicions;
import org.aqualife.overlay.liveness.Verdict;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.relay.Detours;
import org.aqualife.overlay.relay.RelayMessage;
import org.aqualife.overlay.ring.Neighbourhood;
import org.aqualife.overlay.ring.Ring;
import org.aqualife.overlay.ring.RingMessage;
import org.aqualife.overlay.ring.Surroundings;
import org.aqualife.overlay.routing.Router;
import org.aqualife.overlay.routing.RoutingMessage;
import org.aqualife.overlay.store.ReplicatedStore;
import org.aqualife.overlay.store.StoreMessage;
import org.aqualife.overlay.subnet.Chain;
import org.jspecify.annotations.Nullable;

/** Wires the protocols to each other and to the application. */
final class Protocols implements FailureDetector.Listener, Surroundings {
    final Neighbourhood near;
    final FailureDetector detector;
    final Chain chain;
    final Ring ring;
    final Router router;
    final Discovery discovery;
    final Detours detours;
    final ReplicatedStore store;

    private final Loop loop;
    private final Application application;
    private final LinkCheck linkCheck;
    private final Alarm afterLeaving;
    private @Nullable Neighbours reported;
    private long rollCall;
    private boolean cloned;

    /** An unreachable predecessor is judged again and again; the application hears of it once. */
    private @Nullable Contact unreachable;

    Protocols(Loop loop, Application application) {
        this.loop = loop;
        this.application = application;
        Suspicions suspicions = new Suspicions(loop);
        near = new Neighbourhood(loop);
        detector = new FailureDetector(loop, suspicions, this);
        linkCheck = new LinkCheck(loop, detector::check);
        loop.onSend(linkCheck::sent);
        afterLeaving = new Alarm(loop, this::seekStayers);
        chain = new Chain(loop, near);
        ring = new Ring(loop, near, suspicions, this, chain.feeds());
        router = new Router(loop, near, suspicions, detector::check);
        detours = new Detours(loop, near, suspicions, detector::check);
        discovery = new Discovery(loop, near, ring, router, suspicions, detector::check, detours);
        store = new ReplicatedStore(loop, near, chain, router, suspicions, detector::check, application);
    }

    void receive(Contact from, Message message) {
        detector.heard(from);
        linkCheck.heard(from);
        detours.heard(from);
        if (!cloned && isSeniorTwin(from.id())) {
            cloned = true;
            application.cloned(from);
        }
        if (message instanceof RingMessage forRing) {
            ring.receive(from, forRing);
        } else if (message instanceof LivenessMessage forDetector) {
            detector.receive(from, forDetector);
        } else if (message instanceof RoutingMessage forRouter) {
            router.receive(forRouter);
        } else if (message instanceof DiscoveryMessage forDiscovery) {
            discovery.receive(from, forDiscovery);
        } else if (message instanceof StoreMessage forStore) {
            store.receive(from, forStore);
            if (forStore instanceof StoreMessage.Handoff) {
                afterLeaving.set(2 * Timing.LEAVE_LIMIT);
            }
        } else if (message instanceof RelayMessage forDetours) {
            detours.receive(from, forDetours);
        } else if (message instanceof Payload payload) {
            application.received(from, payload.content());
        }
    }

    /** A former run of this peer sends nothing, so another run that does is on a copy of its disk. */
    private boolean isSeniorTwin(PeerId other) {
        PeerId own = loop.self().id();
        return other.identity() == own.identity() && other.compareTo(own) < 0;
    }

    /** When a long row has left, the peers on either side of it may know of each other only from its hand-offs. */
    private void seekStayers() {
        store.stayers().stream()
                .filter(peer -> Stream.concat(near.successors().stream(), near.predecessors().stream())
                        .noneMatch(peer::is))
                .forEach(discovery::lost);
    }

    void overhear(Contact from, Message message) {
        if (message instanceof DiscoveryMessage forDiscovery) {
            discovery.overhear(from, forDiscovery);
        } else if (message instanceof LivenessMessage forDetector) {
            detector.overhear(from, forDetector);
        } else if (message instanceof RelayMessage forDetours) {
            detours.overhear(from, forDetours);
        }
    }

    void dialFailed(PeerId peer, boolean refused) {
        router.forget(peer);
        if (refused) {
            detector.refused(peer);
            discovery.refused(peer);
        }
    }

    /** Runs after every event, so that the world outside never sees a step half done. */
    void settle() {
        if (!ring.settle()) {
            return;
        }
        detector.watchOnly(near.neighbours());
        discovery.ringChanged(chain.edgePeers());
        store.ringChanged();
        detours.ringChanged();
        if (rollCall != ring.rollCall()) {
            rollCall = ring.rollCall();
            linkCheck.rollCall();
            router.rollCall();
            store.rollCall();
            application.rollCall();
        }
        Neighbours neighbours = ring.neighbours();
        if (!neighbours.equals(reported)) {
            reported = neighbours;
            application.neighboursChanged(neighbours);
        }
    }

    void sayGoodbye() {
        near.neighbours().forEach(neighbour -> loop.send(neighbour, new Goodbye()));
    }

    PeerView view() {
        return new PeerView(
                loop.self(),
                ring.neighbours(),
                near.successors(),
                near.predecessors(),
                near.followers(),
                router.fingers(),
                near.range().orElse(null),
                chain.isEdge(),
                chain.secondaries(),
                discovery.servers(),
                discovery.remembered());
    }

    @Override
    public void suspected(Contact peer, Verdict verdict) {
        if (verdict != Verdict.MOVED
                && near.neighbours().stream().anyMatch(peer::is)
                && (verdict.isGone() || !peer.is(unreachable))) {
            Suspicion suspicion = !verdict.isGone()
                    ? Suspicion.UNREACHABLE
                    : verdict == Verdict.LEFT ? Suspicion.LEFT : Suspicion.CRASHED;
            unreachable = verdict.isGone() ? unreachable : peer;
            application.suspicion(peer, suspicion);
        }
        router.forget(peer.id());
        if (verdict != Verdict.LEFT) {
            discovery.lost(peer);
        }
        ring.suspected(peer, verdict);
        if (verdict == Verdict.CRASHED || verdict == Verdict.LEFT) {
            store.lost(peer.id());
            loop.after(0, () -> application.lost(peer.id()));
        }
    }

    @Override
    public void alive(Contact peer) {
        unreachable = peer.is(unreachable) ? null : unreachable;
        application.suspicion(peer, Suspicion.CLEARED);
        ring.alive(peer);
    }

    @Override
    public void refusing(Contact peer) {
        detours.summon(peer);
    }

    @Override
    public void shielded(Contact peer) {
        detours.seek(peer);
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
        return Stream.of(chain.edgePeers(), router.fingers(), List.of(ring.first()))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void strayed(Contact peer) {
        discovery.lost(peer);
    }

    @Override
    public void cannotReachSuccessor(Contact guide) {
        discovery.joinElsewhere(guide);
    }
}
