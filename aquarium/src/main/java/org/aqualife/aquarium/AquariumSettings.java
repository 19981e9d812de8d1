package org.aqualife.aquarium;

/**
 * How a tank runs.
 *
 * @param hatch how many fish hatch if none have hatched here yet
 * @param speed seconds of aquarium time per second; network timers are not affected
 * @param epochSecond the wall clock at the start. It only decides which old records of removal are forgotten first.
 * @param position its place in its chain, from 1, or 0 for wherever its seat is
 */
public record AquariumSettings(int hatch, double speed, Ecosystem ecosystem, long epochSecond, int position) {
    /** For a tank that keeps the seat that it has. */
    public AquariumSettings(int hatch, double speed, Ecosystem ecosystem, long epochSecond) {
        this(hatch, speed, ecosystem, epochSecond, 0);
    }

    public AquariumSettings {
        if (hatch < 0 || hatch > Aquarium.MAX_FISH) {
            throw new IllegalArgumentException("a tank holds 0 to " + Aquarium.MAX_FISH + " fish, not " + hatch);
        }
        if (position < 0) {
            throw new IllegalArgumentException("positions count from 1, not from " + position);
        }
        if (!(speed > 0 && Double.isFinite(speed))) {
            throw new IllegalArgumentException("the speed must be above 0, not " + speed);
        }
    }
}
