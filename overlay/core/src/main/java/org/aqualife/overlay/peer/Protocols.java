package org.aqualife.overlay.peer;

import java.util.List;
import java.util.stream.Stream;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Suspicion;
import org.aqualife.overlay.discovery.Discovery;
import org.aqualife.overlay.discovery.DiscoveryMessage;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.liveness.LinkCheck;
import org.aqualife.overlay.liveness.LivenessMessage;
import org.aqualife.overlay.liveness.LivenessMessage.Goodbye;
import org.aqualife.overlay.liveness.Verdict;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.relay.DetourSearch;
import org.aqualife.overlay.relay.RelayMessage;
import org.aqualife.overlay.ring.Neighbourhood;
import org.aqualife.overlay.store.ReplicatedStore;
import org.aqualife.overlay.store.StoreMessage;
import org.aqualife.overlay.subnet.Chain;
import org.jspecify.annotations.Nullable;

/** Wires discovery, relays, the subnet chain, the store and the application to the ring. */
final class Protocols extends RingProtocols {
    final Chain chain;
    final Discovery discovery;
    final DetourSearch detours;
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

    static Protocols of(Loop loop, Application application) {
        Neighbourhood near = new Neighbourhood(loop);
        return new Protocols(loop, near, new Chain(loop, near), application);
    }

    private Protocols(Loop loop, Neighbourhood near, Chain chain, Application application) {
        super(loop, near, chain.feeds());
        this.loop = loop;
        this.application = application;
        this.chain = chain;
        linkCheck = new LinkCheck(loop, detector::check);
        loop.onSend(linkCheck::sent);
        afterLeaving = new Alarm(loop, this::seekStayers);
        detours = new DetourSearch(loop, near, suspicions, detector::check);
        discovery = new Discovery(loop, near, ring, router, suspicions, detector::check, detours);
        store = new ReplicatedStore(loop, near, chain, router, suspicions, detector::check, application);
    }

    @Override
    void heard(Contact from) {
        super.heard(from);
        linkCheck.heard(from);
        detours.heard(from);
        if (!cloned && isSeniorTwin(from.id())) {
            cloned = true;
            application.cloned(from);
        }
    }

    @Override
    public void receive(Contact from, Message message) {
        super.receive(from, message);
        if (message instanceof DiscoveryMessage forDiscovery) {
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

    @Override
    public void dialFailed(PeerId peer, boolean refused) {
        super.dialFailed(peer, refused);
        if (refused) {
            discovery.refused(peer);
        }
    }

    @Override
    protected void ringChanged() {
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
        if (verdict != Verdict.LEFT) {
            discovery.lost(peer);
        }
        super.suspected(peer, verdict);
        if (verdict == Verdict.CRASHED || verdict == Verdict.LEFT) {
            store.lost(peer.id());
            loop.after(0, () -> application.lost(peer.id()));
        }
    }

    @Override
    public void alive(Contact peer) {
        unreachable = peer.is(unreachable) ? null : unreachable;
        application.suspicion(peer, Suspicion.CLEARED);
        super.alive(peer);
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
        discovery.keyChanges.joinElsewhere(guide);
    }
}
