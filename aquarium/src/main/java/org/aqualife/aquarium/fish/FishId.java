package org.aqualife.aquarium.fish;

import java.util.HexFormat;
import java.util.random.RandomGenerator;

/** Names one fish for life, in every tank. */
public record FishId(long value) implements Comparable<FishId> {
    public static FishId random(RandomGenerator random) {
        return new FishId(random.nextLong());
    }

    @Override
    public int compareTo(FishId other) {
        return Long.compareUnsigned(value, other.value);
    }

    /** Sixteen hexadecimal digits: the id as the events file shows it. */
    @Override
    public String toString() {
        return HexFormat.of().toHexDigits(value);
    }
}
