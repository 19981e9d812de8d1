package org.aqualife.aquarium;

/**
 * How a tank runs.
 *
 * @param hatch how many fish hatch at the start
 * @param speed seconds of aquarium time per second; network timers are not affected
 */
public record AquariumSettings(int hatch, double speed, Ecosystem ecosystem) {
    public AquariumSettings {
        if (hatch < 0 || hatch > Aquarium.MAX_FISH) {
            throw new IllegalArgumentException("a tank holds 0 to " + Aquarium.MAX_FISH + " fish, not " + hatch);
        }
        if (!(speed > 0 && Double.isFinite(speed))) {
            throw new IllegalArgumentException("the speed must be above 0, not " + speed);
        }
    }
}
