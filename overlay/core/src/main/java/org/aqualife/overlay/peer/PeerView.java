package org.aqualife.overlay.peer;

import java.util.List;
import java.util.Map;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.discovery.ServerState;
import org.aqualife.overlay.ring.Arc;
import org.aqualife.overlay.subnet.Secondary;
import org.jspecify.annotations.Nullable;

/**
 * A peer's place in the overlay at one moment.
 *
 * @param successors closest first; empty while the peer is alone or joining
 * @param predecessors closest first
 * @param followers those besides the predecessor that have this peer as their successor: it is the root of a branch
 * @param range the keys that it answers for, if any
 * @param edge whether a neighbour is in another subnet
 * @param secondaries six for an inner peer, four for an edge peer
 * @param servers the bootstrap servers that it was given or has learnt
 * @param remembered addresses in other subnets, worth saving for the next run
 */
public record PeerView(
        Contact self,
        Neighbours neighbours,
        List<Contact> successors,
        List<Contact> predecessors,
        List<Contact> followers,
        List<Contact> fingers,
        @Nullable Arc range,
        boolean edge,
        Map<Secondary, Contact> secondaries,
        List<ServerState> servers,
        List<Address> remembered) {}
