package org.aqualife.overlay.loop;

/** How long to wait before each repeat of something that may fail. {@link Backoff} counts the tries along a schedule. */
@FunctionalInterface
public interface RetrySchedule {
    /** The wait after a try, in milliseconds. The first try has the number 0. */
    long waitAfter(int attempt);

    static RetrySchedule fixed(long millis) {
        return attempt -> millis;
    }

    static RetrySchedule doubling(long first, long longest) {
        // A longer shift would overflow.
        return attempt -> attempt < Long.numberOfLeadingZeros(first) ? Math.min(first << attempt, longest) : longest;
    }

    /** So many equal waits, and then this schedule from its beginning. */
    default RetrySchedule precededBy(int waits, long millis) {
        return attempt -> attempt < waits ? millis : waitAfter(attempt - waits);
    }
}
