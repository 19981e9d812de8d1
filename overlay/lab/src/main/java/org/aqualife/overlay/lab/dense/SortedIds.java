package org.aqualife.overlay.lab.dense;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The master list: MD5 applied again and again, cut to 64 bits and sorted. f() is one place down it, and g() one up. */
final class SortedIds {
    private final List<Long> ids;

    SortedIds(int size) {
        MessageDigest md5 = md5();
        ids = Stream.iterate(md5.digest(), md5::digest)
                .limit(size)
                .map(hash -> ByteBuffer.wrap(hash).getLong())
                .sorted(Long::compareUnsigned)
                .toList();
    }

    private static MessageDigest md5() {
        try {
            return MessageDigest.getInstance("MD5");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this Java runtime has no MD5", e);
        }
    }

    /** Whether a key lies strictly inside the clockwise arc; from an id to itself is all the rest of the circle. */
    static boolean isBetween(long from, long key, long to) {
        return Long.compareUnsigned(key - from - 1, to - from - 1) < 0;
    }

    List<Long> all() {
        return ids;
    }

    /** The first ids at or after a key. */
    List<Long> from(long key, int count) {
        return walk(placeOf(key), 1, Math.min(count, ids.size()));
    }

    /** f(id), f(f(id)) and so on, short of the id itself. */
    List<Long> after(long id, int count) {
        return walk(placeOf(id) + 1, 1, Math.min(count, ids.size() - 1));
    }

    /** g(id), g(g(id)) and so on, short of the id itself. */
    List<Long> before(long id, int count) {
        return walk(placeOf(id) - 1, -1, Math.min(count, ids.size() - 1));
    }

    /** How often f() must be applied to one id to give another. */
    int steps(long from, long to) {
        return Math.floorMod(placeOf(to) - placeOf(from), ids.size());
    }

    private int placeOf(long key) {
        int found = Collections.binarySearch(ids, key, Long::compareUnsigned);
        return found >= 0 ? found : -found - 1;
    }

    private List<Long> walk(int first, int step, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> ids.get(Math.floorMod(first + i * step, ids.size())))
                .toList();
    }
}
