package org.aqualife.overlay.testkit.sim;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;

/**
 * Runs a scenario for many seeds. {@code -Dseeds=N} replaces a test's own number of them, {@code -Dfrom=N} skips those before, and {@code -Dseed=N} runs just that one.
 */
public final class Seeds {
    /** A long run goes on after a failure, to show how common it is. */
    private static final int MAX_FAILURES = 8;

    private Seeds() {}

    /** Fails if any seed does, with the command that replays the first. */
    public static void each(int usualCount, LongConsumer scenario) {
        Long only = Long.getLong("seed");
        LongStream seeds = only != null
                ? LongStream.of(only)
                : LongStream.rangeClosed(Long.getLong("from", 1), Long.getLong("seeds", usualCount));
        Map<Long, Throwable> failures = new LinkedHashMap<>();
        for (long seed : seeds.toArray()) {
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
                        .findFirst())
                .map(frame -> frame.getClassName().replaceAll(".*\\.", "") + "#" + frame.getMethodName())
                .orElse("*Test");
    }
}
