package org.aqualife.overlay.subnet;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.ring.Neighbourhood;
import org.aqualife.overlay.ring.PeerListFeed;

/** A peer's view of its own chain and of the two chains on either side. With few subnets, these repeat. */
public final class Chain {
    private final Loop loop;
    private final Neighbourhood near;
    private final EdgePeerFeed behind;
    private final EdgePeerFeed ahead;

    public Chain(Loop loop, Neighbourhood near) {
        this.loop = loop;
        this.near = near;
        this.behind = new EdgePeerFeed(loop, near, true);
        this.ahead = new EdgePeerFeed(loop, near, false);
    }

    public List<PeerListFeed> feeds() {
        return List.of(behind, ahead);
    }

    /** Whether a neighbour is in another subnet. */
    public boolean isEdge() {
        return Stream.of(near.predecessor(), near.successor())
                .anyMatch(peer -> peer != null && !peer.sharesSubnetWith(loop.self()));
    }

    /** Six for an inner peer, four for an edge peer. */
    public Map<Secondary, Contact> secondaries() {
        List<Contact> back = behind.known();
        List<Contact> on = ahead.known();
        Map<Secondary, Contact> all = new EnumMap<>(Secondary.class);
        all.put(Secondary.SECOND_PREVIOUS_UPPER, back.get(3));
        all.put(Secondary.PREVIOUS_LOWER, back.get(2));
        all.put(Secondary.NEXT_UPPER, on.get(2));
        all.put(Secondary.SECOND_NEXT_LOWER, on.get(3));
        if (!isEdge()) {
            all.put(Secondary.PREVIOUS_UPPER, back.get(1));
            all.put(Secondary.NEXT_LOWER, on.get(1));
        }
        return Collections.unmodifiableMap(all);
    }

    /** The last peer of the first chain whose subnet id is at least {@code id}, if that is this chain or one next to it. */
    public Optional<Contact> upperEdgeFor(long id) {
        List<Contact> back = behind.known();
        List<Contact> on = ahead.known();
        return upperEdgeIfBetween(back.get(1), id, on.get(0))
                .or(() -> upperEdgeIfBetween(on.get(0), id, on.get(2)))
                .or(() -> upperEdgeIfBetween(back.get(3), id, back.get(1)));
    }

    private static Optional<Contact> upperEdgeIfBetween(Contact previous, long id, Contact upper) {
        long start = previous.key().subnet() + 1;
        boolean inside = Long.compareUnsigned(id - start, upper.key().subnet() - start) <= 0;
        return inside ? Optional.of(upper) : Optional.empty();
    }

    /** Every edge peer that this peer knows of, to fall back on in a repair. */
    public List<Contact> edgePeers() {
        return Stream.concat(ahead.known().stream(), behind.known().stream()).toList();
    }
}
