package org.aqualife.overlay.relay;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.liveness.LivenessMessage.Ping;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.relay.RelayMessage.WillRelay;

/** The relay's part: gets a direct link to a peer that another cannot reach. */
final class RelayRequests {
    private static final int MAX_ERRANDS = 128;

    private record Request(Contact asker, PeerId target, long expires) {}

    private final Loop loop;
    private final ConnectionReversal summoning;
    private final List<Request> errands = new ArrayList<>();

    RelayRequests(Loop loop, ConnectionReversal summoning) {
        this.loop = loop;
        this.summoning = summoning;
    }

    void accept(Contact asker, Contact target) {
        errands.removeIf(errand -> errand.expires() < loop.now());
        if (loop.isSelf(target) || errands.size() >= MAX_ERRANDS) {
            return;
        }
        errands.add(new Request(asker, target.id(), loop.now() + Timing.DETOUR_LIMIT));
        loop.sendWithoutDetour(target, new Ping());
        if (!isDirect(target)) {
            summoning.summon(target);
        }
    }

    void heard(Contact peer) {
        for (Iterator<Request> each = errands.iterator(); each.hasNext(); ) {
            Request errand = each.next();
            if (errand.expires() < loop.now()) {
                each.remove();
            } else if (errand.target().equals(peer.id()) && isDirect(peer)) {
                each.remove();
                loop.sendWithoutDetour(errand.asker(), new WillRelay(peer.id()));
            }
        }
    }

    private boolean isDirect(Contact peer) {
        return loop.directLinks().stream().anyMatch(linked -> linked.id().equals(peer.id()));
    }
}
