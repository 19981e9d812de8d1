package org.aqualife.overlay.net.link;

import java.util.OptionalLong;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.jspecify.annotations.Nullable;

/**
 * One open link.
 *
 * @param contact null while the link is too new for this end to know more than the id
 * @param host the IP address of the other end
 * @param via the relay, if the link has one; {@code host} is then the relay's
 * @param roundTripMicros from event loop to event loop; empty if the peer did not answer within half a second
 */
public record LinkView(
        PeerId peer,
        @Nullable Contact contact,
        String host,
        @Nullable Contact via,
        OptionalLong roundTripMicros) {}
