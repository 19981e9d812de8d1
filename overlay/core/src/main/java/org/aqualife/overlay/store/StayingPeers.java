package org.aqualife.overlay.store;

import java.util.List;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.loop.BoundedMap;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;

/**
 * The peers that were lately found to be staying while others left. A peer that begins to leave just after a long row
 * beside it may know nobody else who is still there.
 */
final class StayingPeers {
    /** One beyond the row on either side, and as many again in case those leave next. */
    private static final int MAX_NAMED = 4;

    private static final int MAX_REMEMBERED = 256;

    private record Report(Contact peer, boolean staying, long at) {}

    private final Loop loop;

    /** Oldest first. Leaving peers are kept too, or a stale {@code Handoff} would list them as staying again. */
    private final BoundedMap<PeerId, Report> reports = BoundedMap.fifo(MAX_REMEMBERED);

    StayingPeers(Loop loop) {
        this.loop = loop;
    }

    void add(Contact peer) {
        Report known = reports.get(peer.id());
        if (!loop.isSelf(peer) && (known == null || (known.staying() && !isRecent(known)))) {
            reports.putNewest(peer.id(), new Report(peer, true, loop.now()));
        }
    }

    void remove(Contact peer) {
        reports.putNewest(peer.id(), new Report(peer, false, loop.now()));
    }

    List<Contact> recent() {
        List<Contact> all = reports.values().stream()
                .filter(report -> report.staying() && isRecent(report))
                .map(Report::peer)
                .toList();
        return all.subList(Math.max(0, all.size() - MAX_NAMED), all.size());
    }

    /** By then the ring has been repaired, and the leafset is of use again. */
    private boolean isRecent(Report report) {
        return loop.now() - report.at() < Timing.REQUEST_LIMIT;
    }
}
