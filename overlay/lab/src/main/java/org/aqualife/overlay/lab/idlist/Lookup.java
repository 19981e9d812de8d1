package org.aqualife.overlay.lab.idlist;

import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;

/**
 * A search for the owner of a key. Each process that is given one acknowledges it, and the owner answers the origin.
 *
 * @param direct whether it may go by computed ids, or only by fingers and neighbour maps
 */
public record Lookup(Contact origin, long ticket, Purpose purpose, long key, boolean direct, int hops) {
    /** The receiver is to take the lookup further. */
    public record Route(Lookup lookup) implements Message {}

    /** The receiver is taken to be the owner. */
    public record Deliver(Lookup lookup) implements Message {}

    record Answer(long ticket, int hops) implements Message {}

    Lookup hopped() {
        return new Lookup(origin, ticket, purpose, key, direct, hops + 1);
    }
}
