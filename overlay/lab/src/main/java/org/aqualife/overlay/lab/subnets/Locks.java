package org.aqualife.overlay.lab.subnets;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.subnets.LockMessage.LockReply;
import org.aqualife.overlay.lab.subnets.LockMessage.LockRequest;
import org.aqualife.overlay.lab.subnets.LockMessage.Unlock;
import org.aqualife.overlay.lab.walk.Side;
import org.jspecify.annotations.Nullable;

/** A peer's lock, and its attempts to take those of its neighbours. */
final class Locks {
    /** The paper has no time-out for a lock. Without one, a crash of its holder would block two peers for ever. */
    private static final long LEASE = 2 * LockPeer.TIME_OUT;

    private record Attempt(
            int number, List<Contact> neighbours, List<Contact> awaited, Runnable success, Runnable failure) {}

    private final LockPeer peer;
    private @Nullable Contact holder;
    private long takenAt;
    private @Nullable Attempt attempt;
    private int attempts;

    Locks(LockPeer peer) {
        this.peer = peer;
    }

    boolean isHeldBy(Contact other) {
        return other.is(holder);
    }

    private boolean isFree() {
        return holder == null || peer.time() - takenAt > LEASE;
    }

    private void take(Contact taker) {
        holder = taker;
        takenAt = peer.time();
    }

    /** Locks this peer and its neighbours on these sides, runs one of the two tasks, and unlocks them all. */
    void with(List<Side> sides, Runnable success, Runnable failure) {
        List<Contact> neighbours =
                sides.stream().map(peer::neighbour).filter(Objects::nonNull).toList();
        if (!isFree() || neighbours.size() < sides.size()) {
            failure.run();
            return;
        }
        take(peer.self());
        int number = ++attempts;
        attempt = new Attempt(number, neighbours, new ArrayList<>(neighbours), success, failure);
        for (int index = 0; index < sides.size(); index++) {
            peer.tell(
                    neighbours.get(index),
                    new LockRequest(number, sides.get(index).opposite()));
        }
        peer.later(LockPeer.TIME_OUT, () -> replied(peer.self(), new LockReply(number, false)));
    }

    void requested(Contact from, LockRequest request) {
        boolean granted = from.is(peer.neighbour(request.side())) && (isFree() || isHeldBy(from));
        if (granted) {
            take(from);
        }
        peer.tell(from, new LockReply(request.number(), granted));
    }

    void replied(Contact from, LockReply reply) {
        Attempt open = attempt;
        if (open == null || open.number() != reply.number()) {
            return;
        }
        open.awaited().remove(from);
        if (reply.granted() && !open.awaited().isEmpty()) {
            return;
        }
        attempt = null;
        holder = null;
        (reply.granted() ? open.success() : open.failure()).run();
        open.neighbours().stream()
                .distinct()
                .filter(neighbour -> !neighbour.is(peer.self()))
                .forEach(neighbour -> peer.tell(neighbour, new Unlock()));
    }

    void unlock(Contact from) {
        if (isHeldBy(from)) {
            holder = null;
        }
    }
}
