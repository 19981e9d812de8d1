package org.aqualife.overlay;

import java.util.HexFormat;

/**
 * A place on the ring. Keys sort by subnet id and then by seat, both unsigned, which is all it takes to keep the
 * peers of one subnet in one chain.
 */
public record Key(long subnet, long seat) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
        int bySubnet = Long.compareUnsigned(subnet, other.subnet);
        return bySubnet != 0 ? bySubnet : Long.compareUnsigned(seat, other.seat);
    }

    @Override
    public String toString() {
        return HexFormat.of().toHexDigits(subnet) + ":" + HexFormat.of().toHexDigits(seat);
    }
}
