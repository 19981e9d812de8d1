package org.aqualife.app.window.scene;

import static org.assertj.core.api.Assertions.assertThat;

import org.aqualife.app.window.scene.FramePacer.Level;
import org.junit.jupiter.api.Test;

class FramePacerTest {
    private final FramePacer pacer = new FramePacer();
    private double now;

    /** Offers pulses at this rate, and returns the frames drawn per second. */
    private double run(int hertz, int seconds) {
        int frames = 0;
        for (int i = 0; i < hertz * seconds; i++) {
            now += 1000.0 / hertz;
            frames += pacer.isDue(now) ? 1 : 0;
        }
        return (double) frames / seconds;
    }

    @Test
    void aFastMonitorCostsNoMoreThanAnOrdinaryOne() {
        assertThat(run(60, 20)).isEqualTo(60);
        assertThat(run(240, 20)).isEqualTo(60);
        assertThat(pacer.level()).isEqualTo(Level.FULL);
    }

    @Test
    void aSlowComputerStepsDownUntilItKeepsUp() {
        run(28, 25);

        assertThat(pacer.level()).isEqualTo(Level.HALF);
    }

    @Test
    void detailReturnsWhenTheComputerIsFastAgain() {
        run(10, 30);
        assertThat(pacer.level()).isEqualTo(Level.SLOW);

        run(60, 60);

        assertThat(pacer.level()).isEqualTo(Level.FULL);
    }

    @Test
    void neitherAHiccupNorAPauseCountsAsSlowness() {
        run(10, 3);
        run(60, 4);
        for (int i = 0; i < 5; i++) {
            now += 60_000;
            run(60, 1);
        }

        assertThat(pacer.level()).isEqualTo(Level.FULL);
    }

    @Test
    void aLimitHoldsHoweverFastTheComputerIs() {
        pacer.limitTo(Level.HALF);

        assertThat(run(60, 60)).isEqualTo(30);
    }
}
