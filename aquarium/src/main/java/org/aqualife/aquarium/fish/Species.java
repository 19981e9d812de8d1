package org.aqualife.aquarium.fish;

import java.util.List;

/** The kinds of fish that this release can draw. A code never changes and is never used again. */
public enum Species {
    CLOWNFISH(1, 0.088),
    ANGELFISH(2, 0.105),
    TANG(3, 0.118),
    BUTTERFLYFISH(4, 0.098),
    PUFFERFISH(5, 0.098),
    VEILTAIL(6, 0.130),
    TETRA(7, 0.072),
    REEF_SHARK(8, 0.200);

    private static final List<Species> ALL = List.of(values());

    private final int code;
    private final double length;

    Species(int code, double length) {
        this.code = code;
        this.length = length;
    }

    /** The species with this code. A code from a later release gets a harmless stand-in, the same in every tank. */
    public static Species forCode(int code) {
        for (Species species : ALL) {
            if (species.code == code) {
                return species;
            }
        }
        return TANG;
    }

    public int code() {
        return code;
    }

    /** From nose to tail tip for a fish of average size at the front glass, as a fraction of the tank's width. */
    double length() {
        return length;
    }
}
