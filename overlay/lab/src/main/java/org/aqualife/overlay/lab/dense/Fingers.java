package org.aqualife.overlay.lab.dense;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.idlist.BeaconClient;

/** Chord's finger table: for each bit, the first process at least that far round the circle. */
final class Fingers {
    static final int TOP_BIT = Long.SIZE - 1;

    private final NavigableMap<Integer, Contact> byBit = new TreeMap<>();

    void put(int bit, Contact finger) {
        byBit.put(bit, finger);
    }

    void remove(Contact finger) {
        byBit.values().removeIf(finger::is);
    }

    /** The successor stands for these. */
    void dropUpTo(int bit) {
        byBit.headMap(bit, true).clear();
    }

    Stream<Contact> nearestFirst() {
        return byBit.values().stream();
    }

    /** The successor must precede the key. */
    Contact closestPreceding(long key, Contact successor) {
        Contact closest = successor;
        for (Contact finger : byBit.values()) {
            if (SortedIds.isBetween(BeaconClient.idOf(closest), BeaconClient.idOf(finger), key)) {
                closest = finger;
            }
        }
        return closest;
    }
}
