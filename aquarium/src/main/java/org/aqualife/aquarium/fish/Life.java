package org.aqualife.aquarium.fish;

/**
 * How far a fish has come. Its time is aquarium time spent swimming, so no clock and no night with the screens off can
 * age it. The constructor forces every value into its range.
 *
 * @param meals how often it has eaten, counted until it is grown
 * @param lastMeal its age when it last ate
 */
public record Life(long ageSeconds, int meals, long lastMeal) {
    public static final int MEALS_TO_GROW = 24;
    public static final Life FRY = new Life(0, 0, 0);
    public static final Life GROWN = new Life(0, MEALS_TO_GROW, 0);

    private static final double FRY_SIZE = 0.45;

    /** Thousands of years, and far short of overflow. */
    private static final long MAX_AGE = 1L << 40;

    public Life {
        ageSeconds = Math.max(0, Math.min(ageSeconds, MAX_AGE));
        meals = Math.max(0, Math.min(meals, MEALS_TO_GROW));
        lastMeal = Math.max(0, Math.min(lastMeal, ageSeconds));
    }

    public boolean isGrown() {
        return meals == MEALS_TO_GROW;
    }

    /** As a factor on {@link Look#length()}: 0.45 for fry, and 1 once grown. */
    public double size() {
        return 1 - (1 - FRY_SIZE) * (MEALS_TO_GROW - meals) / MEALS_TO_GROW;
    }

    public long secondsSinceMeal() {
        return ageSeconds - lastMeal;
    }

    public Life olderBy(long seconds) {
        return new Life(ageSeconds + seconds, meals, lastMeal);
    }

    public Life fed() {
        return new Life(ageSeconds, meals + 1, ageSeconds);
    }
}
