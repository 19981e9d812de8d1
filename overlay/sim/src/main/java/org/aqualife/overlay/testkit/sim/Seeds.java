package org.aqualife.overlay.testkit.sim;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;

/**
 * Runs a scenario for many seeds. {@code -Dseeds=N} replaces a test's own number of them, {@code -Dfrom=N}
 * skips those before, and {@code -Dseed=N} runs just that one.
 */
public final class Seeds {
    /** A long run goes on after a failure, to show how common it is. */
    private static final int MAX_FAILURES = 8;

    private Seeds() {}

    /** Fails if any seed does, with the command that replays the first. */
    public static void each(int usualCount, LongConsumer scenario) {
        Long only = Long.getLong("seed");
        long from = only != null ? only : Long.getLong("from", 1);
        long to = only != null ? only : Long.getLong("seeds", usualCount);
        if (from > to) {
            throw new IllegalArgumentException("-Dfrom=" + from + " is past the last seed, " + to + "; raise -Dseeds");
        }
        Map<Long, Throwable> failures = new LinkedHashMap<>();
        for (long seed : LongStream.rangeClosed(from, to).toArray()) {
            try {
                scenario.accept(seed);
            } catch (AssertionError | RuntimeException failure) {
                failures.put(seed, failure);
                System.err.println("seed " + seed + " has failed: " + failure.getMessage());
                if (failures.size() == MAX_FAILURES) {
                    break;
                }
            }
        }
        if (!failures.isEmpty()) {
            Map.Entry<Long, Throwable> first = failures.entrySet().iterator().next();
            String replay = "mvn test -Dsurefire.failIfNoSpecifiedTests=false -Dtest='%s' -Dseed=%d -Dtrace"
                    .formatted(caller(), first.getKey());
            throw new AssertionError(
                    "seed %d: %s%nreplay: %s%nfailing seeds: %s"
                            .formatted(first.getKey(), first.getValue().getMessage(), replay, failures.keySet()),
                    first.getValue());
        }
    }

    private static String caller() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> frame.getClassName().endsWith("Test")
                                && !frame.getMethodName().startsWith("lambda"))
                        .reduce((helper, test) -> test))
                .map(frame -> frame.getClassName().replaceAll(".*\\.", "") + "#" + frame.getMethodName())
                .orElse("*Test");
    }
}
