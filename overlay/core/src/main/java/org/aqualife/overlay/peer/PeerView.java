package org.aqualife.overlay.peer;

import java.util.List;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.ring.Arc;
import org.jspecify.annotations.Nullable;

/**
 * A peer's place in the overlay at one moment.
 *
 * @param successors closest first; empty while the peer is alone or joining
 * @param predecessors closest first
 * @param followers those besides the predecessor that have this peer as their successor: it is the root of a branch
 * @param range the keys that it answers for, if any
 */
public record PeerView(
        Contact self,
        Neighbours neighbours,
        List<Contact> successors,
        List<Contact> predecessors,
        List<Contact> followers,
        List<Contact> fingers,
        @Nullable Arc range) {}
