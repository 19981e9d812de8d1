package org.aqualife.overlay.subnet;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.ring.FeedTopic;
import org.aqualife.overlay.ring.Neighbourhood;
import org.aqualife.overlay.ring.PeerListFeed;
import org.jspecify.annotations.Nullable;

/**
 * The edge peers on one side of a peer, nearest first: the end of its own chain, both ends of the chain beyond, and the
 * near end of the chain after that.
 *
 * <p>An inner peer passes the list on as it is. A peer at the end of a chain puts itself and its neighbour in front,
 * which pushes two entries out. So news of an edge peer dies away after two subnets in each direction.
 */
final class EdgePeerFeed implements PeerListFeed {
    private static final int LENGTH = 4;

    private final Loop loop;
    private final Neighbourhood near;
    private final boolean behind;

    /** Kept when the neighbour that sent it fails, since a repair needs these addresses. */
    private List<Contact> heard;

    private @Nullable Contact source;

    EdgePeerFeed(Loop loop, Neighbourhood near, boolean behind) {
        this.loop = loop;
        this.near = near;
        this.behind = behind;
        this.heard = Collections.nCopies(LENGTH, loop.self());
    }

    /** The best that is known, which during a repair may be out of date. */
    List<Contact> known() {
        Contact neighbour = neighbour();
        if (near.isAlone()) {
            return Collections.nCopies(LENGTH, loop.self());
        }
        return neighbour != null && endsChain(neighbour)
                ? List.of(loop.self(), neighbour, heard.get(0), heard.get(1))
                : heard;
    }

    @Override
    public FeedTopic topic() {
        return behind ? FeedTopic.EDGES_BEHIND : FeedTopic.EDGES_AHEAD;
    }

    @Override
    public void received(Contact from, List<Contact> peers) {
        source = peers.size() >= LENGTH ? from : null;
        heard = Stream.concat(peers.stream(), heard.stream().skip(peers.size()))
                .limit(LENGTH)
                .toList();
    }

    @Override
    public @Nullable List<Contact> current() {
        Contact neighbour = neighbour();
        if (neighbour == null || !(endsChain(neighbour) || neighbour.is(source))) {
            return null;
        }
        // The next subnet would push the last two out anyway, and need not hear when they change.
        Contact reader = behind ? near.successor() : near.predecessor();
        return reader == null || reader.sharesSubnetWith(loop.self()) ? known() : known().subList(0, 2);
    }

    private @Nullable Contact neighbour() {
        return behind ? near.predecessor() : near.successor();
    }

    /** In a ring of one subnet, the chain ends where the keys wrap round. */
    private boolean endsChain(Contact neighbour) {
        boolean wraps = behind == (neighbour.compareTo(loop.self()) > 0);
        return wraps || !neighbour.sharesSubnetWith(loop.self());
    }
}
