package org.aqualife.overlay.discovery;

import java.util.List;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.host.Message;

public sealed interface DiscoveryMessage extends Message {
    /** Broadcast by the first peer of each chain, and in answer to a peer that should join the sender. */
    record Beacon(Standing standing) implements DiscoveryMessage {}

    /**
     * Tells another peer the sender's standing. It goes over a link, which also proves that there is one.
     *
     * @param lead the sender's number for the merge candidate that it is greeting, or 0
     * @param nearby whether the two are known to share a broadcast domain
     */
    record Hello(int lead, boolean nearby, Standing standing) implements DiscoveryMessage {}

    /** Bootstrap servers that answer, passed along a chain. */
    record Servers(List<Address> addresses) implements DiscoveryMessage {}

    /** The answer to a hello, which repeats its {@code lead}, and its {@code nearby} if the sender agrees. */
    record Welcome(int lead, boolean nearby, Standing standing) implements DiscoveryMessage {}
}
