package org.aqualife.overlay;

import java.util.HexFormat;

/**
 * One run of one peer.
 *
 * @param identity random, and kept from run to run
 * @param incarnation random, and fresh for each run, so that a restarted peer is never taken for its former self
 */
public record PeerId(long identity, long incarnation) implements Comparable<PeerId> {
    @Override
    public int compareTo(PeerId other) {
        int byIdentity = Long.compareUnsigned(identity, other.identity);
        return byIdentity != 0 ? byIdentity : Long.compareUnsigned(incarnation, other.incarnation);
    }

    @Override
    public String toString() {
        return HexFormat.of().toHexDigits(identity) + "/" + HexFormat.of().toHexDigits(incarnation);
    }
}
