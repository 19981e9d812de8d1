package org.aqualife.overlay;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A peer as others know it: who it is, where it sits on the ring, and how to reach it. Contacts sort in ring order.
 * The id breaks ties, so a restarted peer may take its old key while its former self is still in the ring.
 */
public record Contact(PeerId id, Key key, String name, List<Address> addresses) implements Comparable<Contact> {
    /** In Unicode code points. */
    public static final int MAX_NAME_LENGTH = 64;

    public static final int MAX_ADDRESSES = 8;

    public Contact {
        addresses = List.copyOf(addresses);
        if (name.codePointCount(0, name.length()) > MAX_NAME_LENGTH) {
            throw new IllegalArgumentException("a name has at most " + MAX_NAME_LENGTH + " characters");
        }
        if (addresses.size() > MAX_ADDRESSES) {
            throw new IllegalArgumentException("a contact has at most " + MAX_ADDRESSES + " addresses");
        }
    }

    /** Whether both stand for the same run of a peer at the same key, whatever became of its name and addresses. */
    public boolean is(@Nullable Contact other) {
        return other != null && id.equals(other.id) && key.equals(other.key);
    }

    /** Whether this peer lies strictly inside the clockwise arc; from a peer to itself is all the rest of the ring. */
    public boolean isBetween(Contact from, Contact to) {
        boolean afterStart = compareTo(from) > 0;
        boolean beforeEnd = compareTo(to) < 0;
        return from.compareTo(to) < 0 ? afterStart && beforeEnd : afterStart || beforeEnd;
    }

    public boolean sharesSubnetWith(Contact other) {
        return key.subnet() == other.key.subnet();
    }

    @Override
    public int compareTo(Contact other) {
        int byKey = key.compareTo(other.key);
        return byKey != 0 ? byKey : id.compareTo(other.id);
    }

    @Override
    public String toString() {
        return name;
    }
}
