package org.aqualife.overlay.lab.voted;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.walk.Side;

/**
 * The successor function f and the predecessor function g of section 2.1: a block cipher under the ring's key, and its
 * inverse. Blowfish serves because its block is as wide as a seat; nothing here is a secret.
 */
final class Ids {
    private final Cipher encryption;
    private final Cipher decryption;
    private final long origin;
    private final Map<Long, Integer> ranks = new HashMap<>();
    private long furthest;

    Ids(long key, long origin) {
        this.encryption = cipher(Cipher.ENCRYPT_MODE, key);
        this.decryption = cipher(Cipher.DECRYPT_MODE, key);
        this.origin = origin;
        this.furthest = origin;
        ranks.put(origin, 0);
    }

    private static Cipher cipher(int mode, long key) {
        try {
            Cipher cipher = Cipher.getInstance("Blowfish/ECB/NoPadding");
            cipher.init(mode, new SecretKeySpec(bytes(key), "Blowfish"));
            return cipher;
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException("this Java runtime has no Blowfish", missing);
        }
    }

    private static byte[] bytes(long block) {
        return ByteBuffer.allocate(Long.BYTES).putLong(block).array();
    }

    /** The id of the first process. */
    long origin() {
        return origin;
    }

    long f(long id) {
        return ByteBuffer.wrap(encryption.update(bytes(id))).getLong();
    }

    long g(long id) {
        return ByteBuffer.wrap(decryption.update(bytes(id))).getLong();
    }

    /** The cipher's own cycle is far too long to go round, so the ring closes from the last id in use to the origin. */
    long step(long id, Side side, long last) {
        if (side == Side.RIGHT) {
            return id == last ? origin : f(id);
        }
        return id == origin ? last : g(id);
    }

    /** How often f was applied to the origin to give this id, which must be one that was handed out. */
    int rank(long id) {
        while (!ranks.containsKey(id)) {
            furthest = f(furthest);
            ranks.put(furthest, ranks.size());
        }
        return ranks.get(id);
    }

    /** The order in which one meets processes when going right from this one, which comes last. */
    Comparator<Contact> rightwardsFrom(Contact start) {
        int first = rank(of(start)) + 1;
        return Comparator.comparing(process -> rank(of(process)) - first, Integer::compareUnsigned);
    }

    /** Strictly between; from a process to itself is all the rest of the ring. */
    boolean isBetween(Contact left, Contact process, Contact right) {
        return rightwardsFrom(left).compare(process, right) < 0;
    }

    static long of(Contact process) {
        return process.key().seat();
    }
}
