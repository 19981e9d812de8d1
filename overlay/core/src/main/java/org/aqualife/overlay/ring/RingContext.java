package org.aqualife.overlay.ring;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;

/** What the ring needs from the protocols around it, and what it tells them. */
public interface RingContext {
    /** Has a peer pinged, and judged if it does not answer. */
    void check(Contact peer);

    /** Whether a peer has yet to answer a check. */
    boolean isBeingChecked(Contact peer);

    void lookUp(Key key, Consumer<Optional<Contact>> answer);

    /** Peers beyond the neighbourhood, to fall back on when the whole successor list is gone. */
    List<Contact> distantPeers();

    /** A live peer has dropped out of sight while two rings were being merged; it must not be left behind. */
    void strayed(Contact peer);

    /** The owner of this peer's key is alive but out of reach, so only another key can get it in. */
    void cannotReachSuccessor(Contact guide);
}
