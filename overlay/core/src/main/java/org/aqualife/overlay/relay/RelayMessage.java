package org.aqualife.overlay.relay;

import java.util.List;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.Message;

public sealed interface RelayMessage extends Message {
    /** Asks the target to dial the caller. It travels over open links for at most {@code hops} more steps. */
    record Summons(Contact target, Contact caller, int hops) implements RelayMessage {}

    /** Asks the receiver to get a direct link to the target, and then to answer. A failure gets no answer. */
    record AskRelay(Contact target) implements RelayMessage {}

    /** The sender has just heard from the target over a direct link. */
    record WillRelay(PeerId target) implements RelayMessage {}

    /** Greets a gateway, at this address. */
    record Hail(Address gateway) implements RelayMessage {}

    /** The answer to a hail: the sender is who listens there. */
    record Hailed(Address gateway) implements RelayMessage {}

    /** Addresses in other subnets that can be dialled from this one, passed along a chain. */
    record KnownGateways(List<Address> addresses) implements RelayMessage {}
}
