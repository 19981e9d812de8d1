package org.aqualife.overlay.lab.hyper;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The slots of a hyper-ring, ring 0 innermost. A key's leading digit is its ring, and the next its position there.
 * Ids are evenly spaced, and each is the first key of its slot.
 *
 * @param count the thesis's R
 * @param size the thesis's r_s
 */
record Rings(int count, int size) {
    Rings {
        if (count < 1 || size < 2) {
            throw new IllegalArgumentException("a hyper-ring needs at least one ring, of at least two slots");
        }
    }

    private long width() {
        return Long.divideUnsigned(-1, slots()) + 1;
    }

    int slots() {
        return count * size;
    }

    long id(int ring, int position) {
        return ((long) ring * size + position) * width();
    }

    int ringOf(long key) {
        return (int) Long.divideUnsigned(key, width()) / size;
    }

    int positionOf(long key) {
        return (int) Long.divideUnsigned(key, width()) % size;
    }

    /** The ids of a ring, clockwise from a position; none if there is no such ring. */
    Stream<Long> clockwise(int ring, int position) {
        return IntStream.range(0, ring >= 0 && ring < count ? size : 0)
                .mapToObj(step -> id(ring, (position + step) % size));
    }

    /** The ids on the neighbour map of a node in this ring. */
    List<Long> around(int ring) {
        return Stream.of(ring - 1, ring, ring + 1)
                .flatMap(each -> clockwise(each, 0))
                .toList();
    }
}
