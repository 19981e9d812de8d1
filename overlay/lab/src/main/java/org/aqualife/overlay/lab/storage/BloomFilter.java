package org.aqualife.overlay.lab.storage;

import java.nio.ByteBuffer;
import java.util.List;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Hash;

/**
 * A set of names in ten bits each, which wrongly admits about one in 120 others.
 *
 * @param salt is fresh for each filter, so that the next one errs about other names
 */
record BloomFilter(long salt, Bytes bits) {
    private static final int BITS_PER_NAME = 10;
    private static final int PROBES = 7;

    static BloomFilter of(List<Hash> names, long salt) {
        byte[] bits = new byte[names.size() * BITS_PER_NAME / Byte.SIZE + 1];
        for (Hash name : names) {
            for (int probe = 0; probe < PROBES; probe++) {
                int place = place(name, salt, probe, bits.length);
                bits[place / Byte.SIZE] |= (byte) (1 << (place % Byte.SIZE));
            }
        }
        return new BloomFilter(salt, Bytes.of(bits));
    }

    boolean mayContain(Hash name) {
        ByteBuffer view = bits.toBuffer();
        for (int probe = 0; probe < PROBES; probe++) {
            int place = place(name, salt, probe, bits.size());
            if ((view.get(place / Byte.SIZE) & (1 << (place % Byte.SIZE))) == 0) {
                return false;
            }
        }
        return true;
    }

    /** A name is random already, so the high half of a product is enough of a hash. */
    private static int place(Hash name, long salt, int probe, int bytes) {
        long mixed = (name.third() + probe * name.fourth()) * (salt | 1);
        return (int) (((mixed >>> 32) * bytes * Byte.SIZE) >>> 32);
    }
}
