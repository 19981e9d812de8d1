package org.aqualife.overlay.store;

import java.util.List;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;

/**
 * Roughly how many bytes of heap things take. The store's limits are in these, because a count bounds nothing: an entry
 * or a contact can be twenty times its usual size.
 */
final class HeapSize {
    static final int MIB = 1024 * 1024;

    private HeapSize() {}

    /** With its name, its version and its place in a map. */
    static int of(Entry entry) {
        return 300 + entry.value().size();
    }

    /** In a small heap, the default collector gives an array of half a MiB or more whole regions of one MiB. */
    static int ofBlock(int size) {
        int bytes = 512 + size;
        return bytes < MIB / 2 ? bytes : (bytes + MIB - 1) / MIB * MIB;
    }

    static int of(Contact peer) {
        int bytes = 170 + 2 * peer.name().length();
        for (Address address : peer.addresses()) {
            bytes += 72 + 2 * address.host().length();
        }
        return bytes;
    }

    static int of(List<Contact> peers) {
        return peers.stream().mapToInt(HeapSize::of).sum();
    }

    /** All but one of a name's holders are in the leafset, whose contacts every name shares. */
    static int ofHolders(List<Contact> holders) {
        return holders.stream().mapToInt(HeapSize::of).max().orElse(0);
    }
}
