package org.aqualife.bench;

import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.function.BooleanSupplier;

/** Real time, for benchmarks that stop by themselves. */
final class Clock {
    /** Twice what the slowest rival needs for anything. */
    private static final long PATIENCE_MILLIS = 180_000;

    private Clock() {}

    /** The clock that events are stamped by. */
    static long now() {
        return System.currentTimeMillis();
    }

    static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException("the benchmark was interrupted", new InterruptedIOException());
        }
    }

    static void await(String goal, long pollMillis, BooleanSupplier reached) {
        long deadline = now() + PATIENCE_MILLIS;
        while (!reached.getAsBoolean()) {
            if (now() > deadline) {
                throw new UncheckedIOException("never saw " + goal, new InterruptedIOException());
            }
            pause(pollMillis);
        }
    }
}
