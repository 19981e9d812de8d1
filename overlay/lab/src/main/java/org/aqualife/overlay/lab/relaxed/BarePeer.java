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
import org.aqualife.overlay.peer.PeerSettings;
import org.aqualife.overlay.peer.RingProtocols;
import org.aqualife.overlay.ring.Neighbourhood;
import org.jspecify.annotations.Nullable;

/**
 * Aqualife's own ring, router and failure detector, wired as in its peer, but without what the paper does not have:
 * discovery, relays, subnet chains and the store.
 */
final class BarePeer extends Rival {
    private final RingProtocols protocols = new BareProtocols();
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
        return protocols.near;
    }

    void lookUp(Key key, Consumer<Optional<Contact>> answer) {
        protocols.lookUp(key, answer);
    }

    @Override
    protected void begin() {
        protocols.ring.start();
        if (guide != null) {
            protocols.ring.join(guide);
        }
    }

    @Override
    protected void receive(Contact from, Message message) {
        protocols.receive(from, message);
    }

    @Override
    protected void settle() {
        if (guide != null && near().isAlone()) {
            // The join has run out of time.
            protocols.cannotReachSuccessor(guide);
        }
        protocols.settle();
    }

    @Override
    protected void unreachable(PeerId peer, boolean refused) {
        protocols.dialFailed(peer, refused);
    }

    @Override
    public void linkClosed(long now, PeerId peer) {
        execute(now, () -> protocols.detector.linkClosed(peer));
    }

    private final class BareProtocols extends RingProtocols {
        BareProtocols() {
            super(loop(), new Neighbourhood(loop()), List.of());
        }

        @Override
        protected void ringChanged() {
            observer.accept(BarePeer.this);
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
        public List<Contact> distantPeers() {
            return Stream.concat(router.fingers().stream(), Stream.of(ring.first()))
                    .toList();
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
}
