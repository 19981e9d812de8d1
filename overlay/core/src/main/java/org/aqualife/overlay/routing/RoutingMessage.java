package org.aqualife.overlay.routing;

import java.util.List;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.host.Message;

public sealed interface RoutingMessage extends Message {
    /**
     * Travels to the peer that is responsible for a key. Even a peer that thinks it knows the owner forwards it, since
     * there may be a branch that it cannot see.
     *
     * @param trail the way back: the asker, and on a careful lookup every hop since
     * @param last whether the key has been passed, so that the way on is backwards
     * @param careful a retry: each hop checks the next, and the answer retraces the trail
     * @param forFinger whether the lookup fills a finger, and so must not cause more of its kind
     */
    record Lookup(long id, Key key, List<Contact> trail, int hops, boolean last, boolean careful, boolean forFinger)
            implements RoutingMessage {}

    /** The answer. {@code trail} is what remains of the way back after the receiver. */
    record Found(long id, Contact owner, List<Contact> trail) implements RoutingMessage {}
}
