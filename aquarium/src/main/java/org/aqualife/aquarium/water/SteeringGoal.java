package org.aqualife.aquarium.water;

/**
 * Where a fish swims for a while, overriding its {@link Wander} and its school.
 *
 * @param y the height that it makes for
 * @param pace as a factor on its travelling speed
 */
record SteeringGoal(Cause cause, Side side, double y, double pace, double seconds) {
    /** In order of rising priority. */
    enum Cause {
        /** Its school is crossing, or the tank is crowded. */
        ONWARD,
        FOOD,
        HUNT,
        FLIGHT,
        HOME
    }

    /** Whether the goal lies in this tank, so that the fish must not leave. */
    boolean confines() {
        return cause == Cause.FOOD || cause == Cause.HUNT;
    }
}
