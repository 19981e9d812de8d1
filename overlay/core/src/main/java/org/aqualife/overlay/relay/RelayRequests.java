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

/** The relay's side of {@code AskRelay}: gets a direct link to the target, and then answers {@code WillRelay}. */
final class RelayRequests {
    private static final int MAX_REQUESTS = 128;

    private record Request(Contact asker, PeerId target, long expires) {}

    private final Loop loop;
    private final ConnectionReversal reversal;
    private final List<Request> requests = new ArrayList<>();

    RelayRequests(Loop loop, ConnectionReversal reversal) {
        this.loop = loop;
        this.reversal = reversal;
    }

    void accept(Contact asker, Contact target) {
        requests.removeIf(request -> request.expires() < loop.now());
        if (loop.isSelf(target) || requests.size() >= MAX_REQUESTS) {
            return;
        }
        requests.add(new Request(asker, target.id(), loop.now() + Timing.DETOUR_LIMIT));
        loop.sendWithoutDetour(target, new Ping());
        if (!isDirect(target)) {
            reversal.summon(target);
        }
    }

    void heard(Contact peer) {
        for (Iterator<Request> each = requests.iterator(); each.hasNext(); ) {
            Request request = each.next();
            if (request.expires() < loop.now()) {
                each.remove();
            } else if (request.target().equals(peer.id()) && isDirect(peer)) {
                each.remove();
                loop.sendWithoutDetour(request.asker(), new WillRelay(peer.id()));
            }
        }
    }

    private boolean isDirect(Contact peer) {
        return loop.directLinks().stream().anyMatch(linked -> linked.id().equals(peer.id()));
    }
}
