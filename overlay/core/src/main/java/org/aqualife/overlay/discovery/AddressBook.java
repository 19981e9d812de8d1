package org.aqualife.overlay.discovery;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.loop.BoundedMap;

/** Where peers of other subnets were last known to be: the way back after a restart, or after many subnets vanish. */
final class AddressBook {
    static final int MAX_ADDRESSES = 24;

    /** The one noted longest ago comes first. */
    private final Set<Address> addresses = Collections.newSetFromMap(BoundedMap.fifo(MAX_ADDRESSES));

    void note(Address address) {
        addresses.remove(address);
        addresses.add(address);
    }

    List<Address> all() {
        return List.copyOf(addresses);
    }
}
