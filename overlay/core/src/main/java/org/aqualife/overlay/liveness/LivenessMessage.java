package org.aqualife.overlay.liveness;

import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.Message;

public sealed interface LivenessMessage extends Message {
    /** Asks for a {@link Pong}. */
    record Ping() implements LivenessMessage {}

    /** Says nothing but who sent it. */
    record Pong() implements LivenessMessage {}

    /** Asks a witness to ping a peer that has gone silent. */
    record Probe(Contact target) implements LivenessMessage {}

    /** A witness heard from the peer, or was refused too. If the peer stays silent, none is sent. */
    record Testimony(PeerId target, boolean alive) implements LivenessMessage {}

    /**
     * Broadcast for a silent peer. It dials the sender, which gets through a firewall that admits nobody, and it
     * broadcasts a {@link Testimony} about itself, which gets past a link that is waiting to retransmit.
     */
    record CallBack(PeerId target) implements LivenessMessage {}

    /** The sender's last message. It saves the receiver a time-out; nothing depends on it. */
    record Goodbye() implements LivenessMessage {}
}
