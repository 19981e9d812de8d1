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
    private static final int MAX_ERRANDS = 128;

    private record Request(Contact asker, Contact target, long expires, boolean repeated) {}

    private final Loop loop;
    private final List<Request> errands = new ArrayList<>();

    IndirectProbes(Loop loop) {
        this.loop = loop;
    }

    void probe(Contact asker, Contact target) {
        errands.removeIf(errand -> errand.expires() < loop.now());
        if (errands.size() < MAX_ERRANDS) {
            errands.add(new Request(asker, target, loop.now() + Timing.MIN_SILENCE, false));
            loop.sendWithoutDetour(target, new Ping());
        }
    }

    /** The ping may have been lost with the link, so it is sent once more. */
    void linkClosed(PeerId peer) {
        errands.replaceAll(errand -> {
            if (errand.repeated() || !errand.target().id().equals(peer)) {
                return errand;
            }
            loop.sendWithoutDetour(errand.target(), new Ping());
            return new Request(errand.asker(), errand.target(), errand.expires(), true);
        });
    }

    void heard(Contact peer) {
        if (!errands.isEmpty()) {
            testify(peer.id(), peer::is);
        }
    }

    void refused(PeerId peer) {
        testify(peer, target -> false);
    }

    private void testify(PeerId peer, Predicate<Contact> alive) {
        for (Iterator<Request> each = errands.iterator(); each.hasNext(); ) {
            Request errand = each.next();
            if (errand.expires() < loop.now()) {
                each.remove();
            } else if (errand.target().id().equals(peer)) {
                each.remove();
                loop.send(errand.asker(), new Testimony(peer, alive.test(errand.target())));
            }
        }
    }
}
