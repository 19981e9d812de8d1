package org.aqualife.overlay.loop;

/** Exponential decay. It uses {@link StrictMath}, so that a seed replays alike on every JVM. */
public record HalfLife(long millis) {
    /** What is left of an amount after some time. Less than 1 counts as nothing. */
    public double decay(double amount, long elapsed) {
        return amount < 1 ? 0 : amount * StrictMath.pow(0.5, elapsed / (double) millis);
    }
}
