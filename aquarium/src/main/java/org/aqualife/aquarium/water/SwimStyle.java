package org.aqualife.aquarium.water;

import org.aqualife.aquarium.fish.Species;

/**
 * How a species moves.
 *
 * @param pace its travelling speed, as a factor on one tank in 30 s
 * @param surge how far bursts and glides depart from that speed, from 0 (steady) to 1
 * @param strokeSeconds the usual length of a burst
 * @param turnSeconds how long it takes to turn round
 * @param beatsPerSecond of the tail, at travelling speed
 * @param idleness the chance that it lingers once a stretch of travel ends
 * @param top the highest place that it makes for, as in {@link Pose#y()}; {@code bottom} is the lowest
 */
record SwimStyle(
        double pace,
        double surge,
        double strokeSeconds,
        double turnSeconds,
        double beatsPerSecond,
        double idleness,
        double top,
        double bottom) {
    private static final double TANKS_PER_SECOND = 1.0 / 30;

    static SwimStyle of(Species species) {
        return switch (species) {
            case CLOWNFISH -> new SwimStyle(1.00, 0.55, 0.7, 1.1, 2.3, 0.8, 0.36, 0.79);
            case ANGELFISH -> new SwimStyle(0.88, 0.35, 1.6, 2.2, 1.0, 0.7, 0.17, 0.68);
            case TANG -> new SwimStyle(1.12, 0.50, 1.1, 1.4, 1.5, 0.5, 0.12, 0.74);
            case BUTTERFLYFISH -> new SwimStyle(1.00, 0.65, 0.8, 1.3, 1.8, 0.7, 0.18, 0.77);
            case PUFFERFISH -> new SwimStyle(0.84, 0.15, 1.5, 2.4, 2.6, 0.8, 0.28, 0.79);
            case VEILTAIL -> new SwimStyle(0.88, 0.40, 1.4, 2.0, 1.0, 0.7, 0.13, 0.70);
            case TETRA -> new SwimStyle(1.22, 0.90, 0.45, 0.8, 2.8, 0.5, 0.09, 0.55);
            case REEF_SHARK -> new SwimStyle(1.18, 0.08, 2.5, 2.8, 0.65, 0.0, 0.13, 0.58);
        };
    }

    /** In tank widths per second. */
    double travellingSpeed() {
        return pace * TANKS_PER_SECOND;
    }

    /** The nearest height at which it likes to swim. */
    double within(double y) {
        return Math.max(top, Math.min(bottom, y));
    }
}
