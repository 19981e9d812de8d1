package org.aqualife.overlay.net.link;

import java.net.InetAddress;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.loop.BoundedMap;
import org.jspecify.annotations.Nullable;

/**
 * What earlier links and dials say about whether a refused dial means a dead peer, for the peers that were met last.
 */
final class DialHistory {
    /**
     * @param lastGood the host at which this run of the peer last had a direct link
     * @param firewalled whether it has turned up after a refusal, which must then have been a firewall's
     */
    record PeerHistory(@Nullable InetAddress lastGood, boolean refused, boolean firewalled) {
        static final PeerHistory NONE = new PeerHistory(null, false, false);
    }

    private final BoundedMap<PeerId, PeerHistory> byPeer = BoundedMap.fifo(LinkLimits.REMEMBERED_HOSTS);

    PeerHistory of(@Nullable PeerId peer) {
        return byPeer.getOrDefault(peer, PeerHistory.NONE);
    }

    void linked(Link link) {
        PeerHistory history = of(link.peer);
        boolean dialled = !link.isRelayed() && !link.pipe.isInbound();
        InetAddress lastGood = link.isRelayed() ? history.lastGood() : link.pipe.remote();
        boolean firewalled = !dialled && (history.refused() || history.firewalled());
        byPeer.putNewest(link.peer, new PeerHistory(lastGood, false, firewalled));
    }

    void refused(PeerId peer) {
        PeerHistory history = of(peer);
        byPeer.putNewest(peer, new PeerHistory(history.lastGood(), true, history.firewalled()));
    }
}
