package org.aqualife.overlay.lab.subnets;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.subnets.LockMessage.JoinRequest;
import org.jspecify.annotations.Nullable;

/** The two-step discovery and join of sections 3.1 and 3.2, on the side of the peer that joins. */
final class Newcomer {
    private final LockPeer peer;
    private final Supplier<Optional<Contact>> bootstrap;
    private @Nullable Contact asked;
    private int requests;
    private int refusals;

    Newcomer(LockPeer peer, Supplier<Optional<Contact>> bootstrap) {
        this.peer = peer;
        this.bootstrap = bootstrap;
    }

    void discover() {
        peer.subnetQuery.take(present -> {
            if (!peer.isJoining()) {
                return;
            }
            long id = peer.self().key().seat();
            Optional<Contact> closest = present.stream()
                    .min(Comparator.comparing(other -> distance(other.key().seat(), id), Long::compareUnsigned));
            peer.adoptSubnet(closest.map(local -> local.key().subnet()).orElse(id));
            closest.or(bootstrap).ifPresentOrElse(this::ask, peer::standAlone);
        });
    }

    private static long distance(long one, long other) {
        return Long.compareUnsigned(one, other) < 0 ? other - one : one - other;
    }

    private void ask(Contact member) {
        int request = ++requests;
        asked = member;
        peer.tell(member, new JoinRequest());
        // The member may itself wait for a whole time-out, for the lock of its neighbour.
        peer.later(2 * LockPeer.TIME_OUT, () -> {
            if (request == requests) {
                refused(member);
            }
        });
    }

    void referred(Contact from, Contact other) {
        if (from.is(asked) && peer.isJoining()) {
            ask(other);
        }
    }

    void refused(Contact from) {
        if (from.is(asked) && peer.isJoining()) {
            asked = null;
            peer.waitThen(refusals++, this::discover);
        }
    }
}
