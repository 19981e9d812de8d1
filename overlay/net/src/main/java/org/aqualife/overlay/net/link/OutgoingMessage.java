package org.aqualife.overlay.net.link;

import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;

/** An encoded message, and its sender as it was at the time, since both may have to wait for a link. */
record OutgoingMessage(Contact from, Bytes message) {
    /** What sealing adds, so that a message weighs the same in the queue of a dial as in that of a link. */
    private static final int OVERHEAD = 17;

    int weight() {
        return message.size() + OVERHEAD;
    }
}
