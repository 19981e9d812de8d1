package org.aqualife.overlay.net.checkup;

import java.util.Set;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.link.Knock;
import org.jspecify.annotations.Nullable;

/**
 * A peer, or an address at which one was expected, and what came of dialling it.
 *
 * @param address the one of its addresses that said most
 * @param contact null unless it has broadcast or has a link
 * @param peer who answered, if anybody did
 * @param relay the peer through which its link runs
 */
public record Sighting(
        Address address,
        @Nullable Contact contact,
        Set<Source> sources,
        Knock.Outcome outcome,
        @Nullable PeerId peer,
        @Nullable Contact relay) {
    /** How it came to be known. */
    public enum Source {
        BROADCAST,
        MDNS,
        /** The user named it. */
        CONFIGURED,
        /** A bootstrap server named it. */
        LISTED,
        /** The node has a link to it. */
        LINK
    }

    public boolean cameBy(Source source) {
        return sources.contains(source);
    }
}
