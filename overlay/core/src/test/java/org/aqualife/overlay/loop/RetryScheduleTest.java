package org.aqualife.overlay.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RetryScheduleTest {
    @Test
    void waitsDoubleUpToTheLongestAndBeginAgainAfterAReset() {
        Backoff backoff = new Backoff(Timing.RETRIES);

        assertThat(LongStream.generate(backoff::next).limit(5)).containsExactly(1_000L, 2_000L, 4_000L, 8_000L, 8_000L);
        backoff.reset();
        assertThat(backoff.peek()).isEqualTo(1_000);
        assertThat(backoff.next()).isEqualTo(1_000);
    }

    @Test
    void noNumberOfTriesOverflowsTheWait() {
        assertThat(IntStream.range(3, 200).mapToLong(Timing.RETRIES::waitAfter)).containsOnly(8_000L);
    }

    @Test
    void theStoreRepeatsQuicklyForTwoSecondsAndThenEverSlower() {
        assertThat(IntStream.range(0, 8).mapToLong(Timing.STORE_RETRIES::waitAfter))
                .containsOnly(250L);
        assertThat(IntStream.range(8, 14).mapToLong(Timing.STORE_RETRIES::waitAfter))
                .containsExactly(500L, 1_000L, 2_000L, 4_000L, 8_000L, 8_000L);
    }
}
