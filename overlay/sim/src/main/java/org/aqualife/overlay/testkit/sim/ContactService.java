package org.aqualife.overlay.testkit.sim;

import java.util.List;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.host.Listing;

/** What a simulated bootstrap server does with a request. */
public interface ContactService {
    List<Address> answer(long now, Address asker, Listing listing);
}
