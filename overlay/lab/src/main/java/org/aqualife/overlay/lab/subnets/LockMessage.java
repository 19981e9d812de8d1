package org.aqualife.overlay.lab.subnets;

import java.util.List;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.lab.walk.Side;
import org.jspecify.annotations.Nullable;

/** The messages of sections 3 and 4. A side is always that of the receiver. */
sealed interface LockMessage extends Message {
    /** Broadcast. */
    record Discover(int number) implements LockMessage {}

    record Present(int number) implements LockMessage {}

    /** It is a local join if the sender has the receiver's subnet id, and a remote one if not. */
    record JoinRequest() implements LockMessage {}

    record Referral(Contact peer) implements LockMessage {}

    record Refusal() implements LockMessage {}

    record Welcome(Contact left, Contact right, List<Outlook> outlooks) implements LockMessage {}

    record LockRequest(int number, Side side) implements LockMessage {}

    record LockReply(int number, boolean granted) implements LockMessage {}

    record Relink(Side side, Contact neighbour) implements LockMessage {}

    record Unlock() implements LockMessage {}

    /** It carries the sender's outlook away from the receiver, from which an edge peer learns its own. */
    record Heartbeat(Side side, @Nullable Outlook behind) implements LockMessage {}

    /**
     * The secondary connections on one side, which the edge peer of that side broadcasts when they change.
     *
     * @param near the near edge peer of the neighbouring subnet
     * @param far its far edge peer
     * @param beyond the near edge peer of the subnet after it
     */
    record Outlook(Side side, Contact edge, Contact near, Contact far, Contact beyond) implements LockMessage {}

    /** Asks for the edge peer of the receiver's chain to take the seeker as its neighbour. */
    record Seek(Side side, Contact seeker) implements LockMessage {}

    record Reconnect(Side side, Contact seeker) implements LockMessage {}

    record Reconnected(Side side) implements LockMessage {}
}
