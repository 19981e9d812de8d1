package org.aqualife.overlay.net.link;

import org.aqualife.overlay.Bytes;

/** What travels inside a Noise session. Unknown kinds are skipped, which leaves room for more. */
record Frame(int kind, Bytes body) {
    /** From the higher id, on a connection that it dialled: "I have no link to you; take this one." */
    static final int OFFER = 1;

    /** From the lower id: "This connection is our link." */
    static final int ADOPT = 2;

    /** The sender of the messages that follow. */
    static final int CONTACT = 3;

    static final int MESSAGE = 4;

    /** "Close this link if you have no use for it either." */
    static final int RETIRE = 5;

    /** "I am stopping. Close this link, so that I know that you have read everything." */
    static final int FINISH = 6;

    /** "Send this body back in a pong." Neither counts as use of the link. */
    static final int PING = 7;

    static final int PONG = 8;

    /** A {@link TunnelPacket} for the receiver to pass on. */
    static final int RELAY = 9;

    /** A {@link TunnelPacket} that the sender has passed on. */
    static final int RELAYED = 10;

    /** The last frame of a relayed link: "What follows comes over our direct link." */
    static final int SWITCH = 11;

    static Frame signal(int kind) {
        return new Frame(kind, Bytes.EMPTY);
    }
}
