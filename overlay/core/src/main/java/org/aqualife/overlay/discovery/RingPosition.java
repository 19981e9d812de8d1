package org.aqualife.overlay.discovery;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.ring.Neighbourhood;
import org.aqualife.overlay.ring.Ring;
import org.jspecify.annotations.Nullable;

/** This peer's position in its ring, its chain and its networks, as discovery needs it. */
final class RingPosition {
    private final Loop loop;
    private final Neighbourhood near;
    private final Ring ring;

    RingPosition(Loop loop, Neighbourhood near, Ring ring) {
        this.loop = loop;
        this.near = near;
        this.ring = ring;
    }

    Standing standing() {
        boolean inChain = isInSubnet(near.successor()) || isInSubnet(near.livePredecessor());
        return new Standing(ring.name(), near.isAlone(), inChain, near.isJoining());
    }

    /** Whether this peer is the first of its chain, and so sends its beacons. */
    boolean isHead() {
        Contact predecessor = near.livePredecessor();
        return !near.isJoining()
                && (predecessor == null || !isInSubnet(predecessor) || predecessor.compareTo(loop.self()) > 0);
    }

    /** Whether this peer is the last of its chain. */
    boolean isTail() {
        Contact successor = near.successor();
        return successor != null && (!isInSubnet(successor) || successor.compareTo(loop.self()) < 0);
    }

    /**
     * Whether a peer at these addresses belongs in this peer's chain. A broadcast from it is not enough: it may have
     * moved to another network since, or have come in by a second adapter, and a peer with two is in the chain of only
     * one.
     */
    boolean isNearby(List<Address> addresses) {
        Set<String> theirs = loop.localNetworks(addresses);
        Set<String> home = homeNetworks();
        return !theirs.isEmpty() && (home.isEmpty() || !Collections.disjoint(home, theirs));
    }

    /** Those of this host's networks that its chain is in. Members with several adapters fit several; the others decide. */
    Set<String> homeNetworks() {
        Set<String> home = new HashSet<>();
        Stream.concat(near.successors().stream(), near.predecessors().stream())
                .filter(this::isInSubnet)
                .forEach(peer -> {
                    Set<String> theirs = loop.localNetworks(peer.addresses());
                    if (Collections.disjoint(home, theirs)) {
                        home.addAll(theirs);
                    } else {
                        home.retainAll(theirs);
                    }
                });
        return home;
    }

    /** Whether a peer would be within reach of this one's lists if it took its seat in this subnet. */
    boolean wouldHaveInSight(Contact peer) {
        return near.ownerInSight(new Key(loop.self().key().subnet(), peer.key().seat()))
                .isPresent();
    }

    boolean hasInSight(Address address) {
        return Stream.concat(near.successors().stream(), near.predecessors().stream())
                .anyMatch(peer -> peer.addresses().contains(address));
    }

    private boolean isInSubnet(@Nullable Contact peer) {
        return peer != null && peer.sharesSubnetWith(loop.self());
    }
}
