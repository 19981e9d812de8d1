package org.aqualife.aquarium;

/**
 * How a tank runs.
 *
 * @param hatch how many fish hatch if nothing has been saved yet
 * @param speed seconds of aquarium time per second; network timers are not affected
 * @param epochSecond the wall clock at the start. It only decides which old records of removal are forgotten first.
 */
public record AquariumSettings(int hatch, double speed, Ecosystem ecosystem, long epochSecond) {
    public AquariumSettings {
        if (hatch < 0 || hatch > Aquarium.MAX_FISH) {
            throw new IllegalArgumentException("a tank holds 0 to " + Aquarium.MAX_FISH + " fish, not " + hatch);
        }
        if (!(speed > 0 && Double.isFinite(speed))) {
            throw new IllegalArgumentException("the speed must be above 0, not " + speed);
        }
    }
}
