package org.aqualife.overlay.lab.subnets;

import java.util.List;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.subnets.LockMessage.Heartbeat;
import org.aqualife.overlay.lab.subnets.LockMessage.Outlook;
import org.aqualife.overlay.lab.subnets.LockMessage.Reconnect;
import org.aqualife.overlay.lab.subnets.LockMessage.Reconnected;
import org.aqualife.overlay.lab.subnets.LockMessage.Seek;
import org.aqualife.overlay.lab.walk.Side;
import org.jspecify.annotations.Nullable;

/** The heartbeats, secondary connections and recovery of section 4, for one side of a peer. */
final class Recovery {
    /** Each secondary connection gets this long, so that a subnet may mend itself before it is given up. */
    private static final long TRY = 700;

    private final LockPeer peer;
    private final Side side;
    private @Nullable Outlook outlook;
    private long heardAt;
    private long triedAt = -TRY;
    private int tries;

    Recovery(LockPeer peer, Side side) {
        this.peer = peer;
        this.side = side;
    }

    @Nullable
    Outlook outlook() {
        return outlook;
    }

    void learn(Outlook news) {
        outlook = news;
    }

    void connect(Contact neighbour) {
        peer.point(side, neighbour);
        heardAt = peer.time();
        tries = 0;
    }

    void tick(@Nullable Outlook behind) {
        Contact neighbour = peer.neighbour(side);
        if (neighbour != null && peer.time() - heardAt <= LockPeer.TIME_OUT) {
            peer.tell(neighbour, new Heartbeat(side.opposite(), behind));
            return;
        }
        peer.point(side, null);
        if (peer.time() - triedAt >= TRY) {
            triedAt = peer.time();
            peer.subnetQuery.chain(side, this::search);
        }
    }

    void heard(Contact from, @Nullable Outlook behind) {
        if (!from.is(peer.neighbour(side))) {
            return;
        }
        heardAt = peer.time();
        if (peer.isEdge(side)) {
            Outlook seen = behind == null
                    ? new Outlook(side, peer.self(), from, from, from)
                    : new Outlook(side, peer.self(), from, behind.edge(), behind.near());
            if (!seen.equals(outlook)) {
                outlook = seen;
                peer.broadcast(seen);
            }
        }
    }

    /** The next peer of the chain (4.1), or else the neighbouring subnet (4.2), or else the one after it (4.3). */
    private void search(List<Contact> chain) {
        if (peer.neighbour(side) != null || !peer.isMember()) {
            return;
        }
        int next = chain.indexOf(peer.self()) + 1;
        if (next < chain.size()) {
            peer.tell(chain.get(next), new Reconnect(side.opposite(), peer.self()));
            return;
        }
        List<Contact> handles =
                outlook == null ? List.of(peer.self()) : List.of(outlook.near(), outlook.far(), outlook.beyond());
        Contact handle = handles.get(tries++ % handles.size());
        // Where the ring comes round to this chain, a broadcast finds its other end, whichever peers have failed.
        peer.tell(handle.sharesSubnetWith(peer.self()) ? peer.self() : handle, new Seek(side.opposite(), peer.self()));
    }

    /** A peer of the chain may displace a neighbour that is further off; any other only fills a gap. */
    void requested(Contact seeker) {
        Contact neighbour = peer.neighbour(side);
        boolean closer = neighbour != null
                && peer.hasInChain(side, seeker)
                && (peer.isEdge(side) || LockPeer.towards(side).compare(seeker, neighbour) < 0);
        if (neighbour == null || neighbour.is(seeker) || closer) {
            connect(seeker);
            peer.tell(seeker, new Reconnected(side.opposite()));
        }
    }

    void accepted(Contact from) {
        if (peer.neighbour(side) == null) {
            connect(from);
        }
    }
}
