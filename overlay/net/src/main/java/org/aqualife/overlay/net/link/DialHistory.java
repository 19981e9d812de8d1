package org.aqualife.overlay.net.link;

import java.net.InetAddress;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.loop.BoundedMap;
import org.jspecify.annotations.Nullable;

/** What earlier links and dials say about the worth of a refusal, for the peers that were met last. */
final class DialHistory {
    /**
     * @param lastGood the host at which this run of the peer last had a direct link
     * @param shielded whether it has turned up after a refusal, which must then have been a firewall's
     */
    record PeerHistory(@Nullable InetAddress lastGood, boolean refused, boolean shielded) {
        static final PeerHistory NONE = new PeerHistory(null, false, false);
    }

    private final BoundedMap<PeerId, PeerHistory> pasts = BoundedMap.fifo(LinkLimits.REMEMBERED_HOSTS);

    PeerHistory of(@Nullable PeerId peer) {
        return pasts.getOrDefault(peer, PeerHistory.NONE);
    }

    void linked(Link link) {
        PeerHistory past = of(link.peer);
        boolean dialled = !link.isRelayed() && !link.pipe.isInbound();
        pasts.putNewest(
                link.peer,
                new PeerHistory(
                        link.isRelayed() ? past.lastGood() : link.pipe.remote(),
                        false,
                        !dialled && (past.refused() || past.shielded())));
    }

    void refused(PeerId peer) {
        PeerHistory past = of(peer);
        pasts.putNewest(peer, new PeerHistory(past.lastGood(), true, past.shielded()));
    }
}
