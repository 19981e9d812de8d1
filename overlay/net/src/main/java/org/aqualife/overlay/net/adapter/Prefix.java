package org.aqualife.overlay.net.adapter;

import java.math.BigInteger;
import java.net.InetAddress;

/** An IP network: the addresses that begin with the same {@code bits} as this one. */
public record Prefix(InetAddress address, int bits) {
    /** DHCPv6 hands out single addresses, though their hosts share a link with the rest of the /64. */
    private static final int LONGEST_V6 = 64;

    public boolean contains(InetAddress other) {
        byte[] ours = address.getAddress();
        byte[] theirs = other.getAddress();
        int compared = ours.length == 4 ? bits : Math.min(bits, LONGEST_V6);
        return ours.length == theirs.length
                && new BigInteger(1, ours).xor(new BigInteger(1, theirs)).bitLength()
                        <= ours.length * Byte.SIZE - compared;
    }

    boolean isFirstHost() {
        byte[] bytes = address.getAddress();
        int hostBits = bytes.length * Byte.SIZE - bits;
        return hostBits > 1
                && new BigInteger(1, bytes)
                        .mod(BigInteger.ONE.shiftLeft(hostBits))
                        .equals(BigInteger.ONE);
    }

    @Override
    public String toString() {
        return address.getHostAddress() + "/" + bits;
    }
}
