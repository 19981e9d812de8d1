package org.aqualife.overlay.testkit.subnet;

import java.util.ArrayList;
import java.util.List;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.host.Listing;
import org.aqualife.overlay.testkit.sim.ContactService;

/** The least that a bootstrap server does: it names the latest askers from other rings. */
final class FakeBootstrapServer implements ContactService {
    record Notice(Address asker, Listing listing) {}

    final List<Notice> notices = new ArrayList<>();

    @Override
    public List<Address> answer(long now, Address asker, Listing listing) {
        notices.add(0, new Notice(asker, listing));
        return notices.stream()
                .limit(listing.wantsContacts() ? 100 : 0)
                .filter(notice -> notice.listing().ring() != listing.ring())
                .map(Notice::asker)
                .distinct()
                .limit(3)
                .toList();
    }
}
