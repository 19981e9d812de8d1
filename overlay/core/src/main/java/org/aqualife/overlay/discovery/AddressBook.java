package org.aqualife.overlay.discovery;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.aqualife.overlay.Address;

/** Where peers of other subnets were last known to be: the way back after a restart, or after many subnets vanish. */
final class AddressBook {
    static final int MAX_ADDRESSES = 24;

    /** The one noted longest ago comes first. */
    private final Set<Address> addresses = new LinkedHashSet<>();

    void note(Address address) {
        addresses.remove(address);
        addresses.add(address);
        if (addresses.size() > MAX_ADDRESSES) {
            addresses.remove(addresses.iterator().next());
        }
    }

    List<Address> all() {
        return List.copyOf(addresses);
    }
}
