package org.aqualife.aquarium.water;

/**
 * What a fish does for a while instead of following its whim or its school.
 *
 * @param y the height that it makes for
 * @param pace as a factor on its travelling speed
 */
record SteeringGoal(Cause cause, Side side, double y, double pace, double seconds) {
    /** The most pressing last. */
    enum Cause {
        /** Its school is crossing, or the tank is crowded. */
        ONWARD,
        FOOD,
        HUNT,
        FLIGHT,
        HOME
    }

    /** Whether what it is after lies in this tank. */
    boolean confines() {
        return cause == Cause.FOOD || cause == Cause.HUNT;
    }
}
