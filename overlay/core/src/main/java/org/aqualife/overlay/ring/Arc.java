package org.aqualife.overlay.ring;

import java.util.Comparator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;

/** The keys after one peer's, clockwise, up to and including another's. From a peer to itself is every key. */
public record Arc(Contact after, Contact upTo) {
    public boolean contains(Key key) {
        boolean pastStart = key.compareTo(after.key()) > 0;
        boolean notPastEnd = key.compareTo(upTo.key()) <= 0;
        return after.compareTo(upTo) < 0 ? pastStart && notPastEnd : pastStart || notPastEnd;
    }

    /** Orders peers as they are met on a clockwise walk that starts just after {@code start}. */
    public static Comparator<Contact> clockwiseFrom(Contact start) {
        return Comparator.<Contact, Boolean>comparing(peer -> peer.compareTo(start) <= 0)
                .thenComparing(Comparator.naturalOrder());
    }
}
