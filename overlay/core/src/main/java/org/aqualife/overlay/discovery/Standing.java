package org.aqualife.overlay.discovery;

import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;

/**
 * A peer's state of membership, as it sends it in a {@code Beacon}, a {@code Hello} or a {@code Welcome}.
 *
 * @param ring the name of its ring
 * @param alone whether it is a ring of one
 * @param inChain whether it has a neighbour in its own subnet
 * @param joining whether it is between rings, so that nobody can join it
 */
public record Standing(PeerId ring, boolean alone, boolean inChain, boolean joining) {
    /**
     * Whether a peer in this standing gives way to another of the same broadcast domain. A chain never moves for a
     * single peer; between equals the lower subnet id wins. With one subnet id, a ring of one goes to the other.
     */
    boolean yieldsTo(Contact self, Contact other, Standing theirs) {
        if (joining || theirs.joining) {
            return false;
        }
        if (self.sharesSubnetWith(other)) {
            return joins(self, other, theirs);
        }
        if (inChain != theirs.inChain) {
            return theirs.inChain;
        }
        // If a single peer with two adapters could win, two subnets might both take its id.
        int byNetworks = inChain ? 0 : Long.compare(networksOf(other), networksOf(self));
        return (byNetworks != 0 ? byNetworks : other.compareTo(self)) < 0;
    }

    /** Of two rings of one, only the higher key joins: otherwise each would wait for the other. */
    boolean joins(Contact self, Contact other, Standing theirs) {
        return alone && !theirs.joining && (!theirs.alone || other.compareTo(self) < 0);
    }

    /** IPv6 is left out, because one adapter has several such addresses. */
    static long networksOf(Contact peer) {
        return peer.addresses().stream()
                .filter(address -> !address.host().contains(":"))
                .count();
    }
}
