package org.aqualife.overlay.testkit.sim;

import java.util.function.LongConsumer;
import java.util.stream.LongStream;

/**
 * Runs a scenario for many seeds. {@code -Dseeds=N} replaces a test's own number of them, and {@code -Dseed=N} runs
 * just that one.
 */
public final class Seeds {
    private Seeds() {}

    /** Fails at the first seed that does, with the command that replays it. */
    public static void each(int usualCount, LongConsumer scenario) {
        Long only = Long.getLong("seed");
        LongStream seeds =
                only != null ? LongStream.of(only) : LongStream.rangeClosed(1, Long.getLong("seeds", usualCount));
        for (long seed : seeds.toArray()) {
            try {
                scenario.accept(seed);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError(
                        "seed %d: %s%nreplay: mvn test -Dsurefire.failIfNoSpecifiedTests=false -Dtest='%s' -Dseed=%d -Dtrace"
                                .formatted(seed, failure.getMessage(), caller(), seed),
                        failure);
            }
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
