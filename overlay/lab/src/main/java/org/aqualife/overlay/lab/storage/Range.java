package org.aqualife.overlay.lab.storage;

import org.aqualife.overlay.Hash;

/** Keys, clockwise and with both ends. */
record Range(long from, long to) {
    boolean contains(Hash name) {
        return Long.compareUnsigned(Membership.keyOf(name) - from, to - from) <= 0;
    }
}
