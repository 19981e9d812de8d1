package org.aqualife.overlay.liveness;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.liveness.LivenessMessage.Ping;
import org.aqualife.overlay.liveness.LivenessMessage.Testimony;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;

/** Pings peers on behalf of others who no longer hear from them. */
final class IndirectProbes {
    private static final int MAX_REQUESTS = 128;

    private record Request(Contact asker, Contact target, long expires, boolean repeated) {}

    private final Loop loop;
    private final List<Request> requests = new ArrayList<>();

    IndirectProbes(Loop loop) {
        this.loop = loop;
    }

    void probe(Contact asker, Contact target) {
        requests.removeIf(request -> request.expires() < loop.now());
        if (requests.size() < MAX_REQUESTS) {
            requests.add(new Request(asker, target, loop.now() + Timing.MIN_SILENCE, false));
            loop.sendWithoutDetour(target, new Ping());
        }
    }

    /** The ping may have been lost with the link, so it is sent once more. */
    void linkClosed(PeerId peer) {
        requests.replaceAll(request -> {
            if (request.repeated() || !request.target().id().equals(peer)) {
                return request;
            }
            loop.sendWithoutDetour(request.target(), new Ping());
            return new Request(request.asker(), request.target(), request.expires(), true);
        });
    }

    void heard(Contact peer) {
        if (!requests.isEmpty()) {
            report(peer.id(), peer::is);
        }
    }

    void refused(PeerId peer) {
        report(peer, target -> false);
    }

    private void report(PeerId peer, Predicate<Contact> alive) {
        for (Iterator<Request> each = requests.iterator(); each.hasNext(); ) {
            Request request = each.next();
            if (request.expires() < loop.now()) {
                each.remove();
            } else if (request.target().id().equals(peer)) {
                each.remove();
                loop.send(request.asker(), new Testimony(peer, alive.test(request.target())));
            }
        }
    }
}
