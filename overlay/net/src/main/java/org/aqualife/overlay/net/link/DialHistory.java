package org.aqualife.overlay.net.link;

import java.net.InetAddress;
import java.util.LinkedHashMap;
import java.util.Map;
import org.aqualife.overlay.PeerId;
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

    /** Oldest first. */
    private final Map<PeerId, PeerHistory> pasts = new LinkedHashMap<>();

    PeerHistory of(@Nullable PeerId peer) {
        return pasts.getOrDefault(peer, PeerHistory.NONE);
    }

    void linked(Link link) {
        PeerHistory past = of(link.peer);
        boolean dialled = !link.isRelayed() && !link.pipe.isInbound();
        put(
                link.peer,
                new PeerHistory(
                        link.isRelayed() ? past.lastGood() : link.pipe.remote(),
                        false,
                        !dialled && (past.refused() || past.shielded())));
    }

    void refused(PeerId peer) {
        PeerHistory past = of(peer);
        put(peer, new PeerHistory(past.lastGood(), true, past.shielded()));
    }

    private void put(PeerId peer, PeerHistory past) {
        pasts.remove(peer);
        pasts.put(peer, past);
        if (pasts.size() > LinkLimits.REMEMBERED_HOSTS) {
            pasts.remove(pasts.keySet().iterator().next());
        }
    }
}
