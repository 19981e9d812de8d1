package org.aqualife.aquarium.water;

import java.util.random.RandomGenerator;

/** How a fish moves when nothing else steers it: stretches of travel and of lingering, made of bursts and glides. */
final class Wander {
    private static final double LINGERING_PACE = 0.4;
    private static final double REVERSAL_CHANCE = 0.3;
    /** Each goal is near the last. Independent goals would keep every fish near the middle, on its way between them. */
    private static final double MAX_RISE = 0.17;

    private static final double MAX_APPROACH = 0.35;

    private final SwimStyle style;
    private final RandomGenerator random;
    private Side towards;
    private boolean lingering;
    private boolean bursting;
    private double y;
    private double depth;
    private double moodLeft;
    private double goalLeft;
    private double strokeLeft;

    Wander(SwimStyle style, RandomGenerator random, Pose start) {
        this.style = style;
        this.random = random;
        towards = start.facing();
        y = start.y();
        depth = start.depth();
        moodLeft = random.nextDouble(8, 45);
    }

    Side towards() {
        return towards;
    }

    double y() {
        return y;
    }

    double depth() {
        return depth;
    }

    double speed() {
        double stroke = bursting ? 1 + style.surge() : 1 - 0.7 * style.surge();
        return style.travellingSpeed() * stroke * (lingering ? LINGERING_PACE : 1);
    }

    void makeFor(Side side) {
        towards = side;
    }

    /** Takes on another's goals, instead of drifting. */
    void adopt(Side side, double newY, double newDepth) {
        towards = side;
        y = style.within(newY);
        depth = Math.max(0, Math.min(1, newDepth));
    }

    /** Lets time pass. A fish that is not {@code freeToTurn} keeps its direction. */
    void drift(double seconds, boolean freeToTurn) {
        moodLeft -= seconds;
        if (moodLeft <= 0 && freeToTurn) {
            lingering = !lingering && random.nextDouble() < style.idleness();
            moodLeft = lingering ? random.nextDouble(4, 10) : random.nextDouble(18, 45);
            if (random.nextDouble() < REVERSAL_CHANCE) {
                towards = towards.opposite();
            }
        }
        goalLeft -= seconds;
        if (goalLeft <= 0) {
            y = reflect(y + random.nextDouble(-MAX_RISE, MAX_RISE), style.top(), style.bottom());
            depth = reflect(depth + random.nextDouble(-MAX_APPROACH, MAX_APPROACH), 0, 1);
            goalLeft = random.nextDouble(4, 11);
        }
        strokeLeft -= seconds;
        if (strokeLeft <= 0) {
            bursting = !bursting;
            strokeLeft = style.strokeSeconds() * random.nextDouble(0.6, 1.4) * (bursting ? 1 : 1.8);
        }
    }

    private static double reflect(double value, double min, double max) {
        return Math.max(min, Math.min(max, value < min ? 2 * min - value : value > max ? 2 * max - value : value));
    }
}
