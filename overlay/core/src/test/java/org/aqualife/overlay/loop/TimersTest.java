package org.aqualife.overlay.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TimersTest {
    private final Timers timers = new Timers();
    private long host;
    private int beats;

    @BeforeEach
    void twoTimersRepeatForEver() {
        beat();
        step();
    }

    private void beat() {
        beats++;
        timers.punctuallyAfter(500, this::beat);
    }

    private void step() {
        timers.after(50, this::step);
    }

    /** Plays a host that wakes so much after each deadline. */
    private void run(long millis, LongSupplier lateness) {
        for (long end = host + millis; host < end; ) {
            host = Math.max(host, timers.nextDeadline()) + lateness.getAsLong();
            timers.tell(host);
            assertThat(timers.runOne()).as("a timer is due at its deadline").isTrue();
            while (timers.runOne()) {
                // Each sets itself again.
            }
        }
    }

    @Test
    void theClockOfAHostThatIsOnlyALittleLateIsTheHostsOwn() {
        run(60_000, () -> 16);

        assertThat(timers.now()).isEqualTo(host);
    }

    @Test
    void aPauseIsLeftOutAndSlowsNothingDown() {
        run(1, () -> 20_000);

        assertThat(timers.now()).isEqualTo(50 + Timing.STALL);
        assertThat(timers.realNow()).isEqualTo(20_050);
        assertThat(timers.slowdown()).isOne();
    }

    @Test
    void aHostThatOnlyWakesLateIsNotSlowedDown() {
        while (host < 60_000) {
            host = timers.nextDeadline() + 100;
            timers.tellIdle(host);
            while (timers.runOne()) {
                // Each sets itself again.
            }
        }

        assertThat(timers.now()).isEqualTo(host);
    }

    @Test
    void theClockOfAnOverloadedHostRunsSlowlyButItsHeartbeatsKeepTime() {
        run(20_000, () -> 100);
        long before = timers.now();
        beats = 0;

        run(60_000, () -> 100);

        assertThat(timers.now() - before).isBetween(60_000L / Timing.MAX_SLOWDOWN, 60_000L / 10);
        assertThat(beats).isGreaterThan(90);
    }

    @Test
    void fullSpeedIsBackSoonAfterTheLongestOverload() {
        SplittableRandom random = new SplittableRandom(1);
        run(600_000, () -> random.nextLong(400));
        assertThat(timers.slowdown()).isGreaterThan(10);

        run(15_000, () -> 0);

        assertThat(timers.slowdown()).isOne();
    }
}
