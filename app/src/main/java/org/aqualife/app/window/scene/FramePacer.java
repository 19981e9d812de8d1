package org.aqualife.app.window.scene;

/** Decides which pulses draw a frame. It steps down when the computer does not keep up, and now and then tries again. */
public final class FramePacer {
    /** From the most work to the least. */
    enum Level {
        FULL(60, 2),
        PLAIN(60, 4),
        HALF(30, 2),
        SLOW(20, 2);

        private final int framesPerSecond;
        private final int sceneryStride;

        Level(int framesPerSecond, int sceneryStride) {
            this.framesPerSecond = framesPerSecond;
            this.sceneryStride = sceneryStride;
        }

        private Level lower() {
            return switch (this) {
                case FULL -> PLAIN;
                case PLAIN -> HALF;
                case HALF, SLOW -> SLOW;
            };
        }

        private Level higher() {
            return switch (this) {
                case FULL, PLAIN -> FULL;
                case HALF -> PLAIN;
                case SLOW -> HALF;
            };
        }

        /** The time that one frame may spend on posing fish: a third of what it has. */
        long posingNanos() {
            return 1_000_000_000L / framesPerSecond / 3;
        }

        /** Light and plants move slowly, so each is redrawn only once in this many frames. */
        int sceneryStride() {
            return sceneryStride;
        }
    }

    private static final double TRIAL_MILLIS = 3000;
    /** One slow trial is no evidence: starting up and resizing cause one on any computer. */
    private static final int FAILURES_TO_STEP_DOWN = 2;

    private static final double ENOUGH = 0.8;
    /** A frame may come this early, or pulses that jitter around its time would halve the rate. */
    private static final double EARLY = 0.78;

    private static final double FIRST_RETRY_MILLIS = 15_000;
    private static final double LAST_RETRY_MILLIS = 900_000;
    /** A longer gap between frames means that the window was hidden or the computer asleep, not that it is slow. */
    private static final double PAUSE_MILLIS = 1000;

    private Level sustained = Level.FULL;
    private Level ceiling = Level.FULL;
    private double lastFrame = Double.NEGATIVE_INFINITY;
    private double trialStart;
    private int trialFrames;
    private int failures;
    private double retryAt;
    private double retryMillis = FIRST_RETRY_MILLIS;

    public Level level() {
        return sustained.compareTo(ceiling) > 0 ? sustained : ceiling;
    }

    /** Keeps the work at or below a level, however fast the computer is. */
    public void limitTo(Level most) {
        if (most != ceiling) {
            ceiling = most;
            lastFrame = Double.NEGATIVE_INFINITY;
        }
    }

    /** Whether the pulse at this time should draw a frame. */
    public boolean isDue(double nowMillis) {
        double gap = nowMillis - lastFrame;
        if (gap < EARLY * 1000 / level().framesPerSecond) {
            return false;
        }
        lastFrame = nowMillis;
        trialFrames++;
        if (gap > PAUSE_MILLIS) {
            startTrial(nowMillis);
        } else if (nowMillis - trialStart >= TRIAL_MILLIS) {
            judge(trialFrames * 1000 / (nowMillis - trialStart), nowMillis);
            startTrial(nowMillis);
        }
        return true;
    }

    private void startTrial(double nowMillis) {
        trialStart = nowMillis;
        trialFrames = 0;
    }

    private void judge(double framesPerSecond, double nowMillis) {
        failures = framesPerSecond < ENOUGH * level().framesPerSecond ? failures + 1 : 0;
        if (failures == FAILURES_TO_STEP_DOWN) {
            failures = 0;
            sustained = level().lower();
            retryAt = nowMillis + retryMillis;
        } else if (failures == 0 && sustained != Level.FULL && nowMillis >= retryAt) {
            sustained = sustained.higher();
            retryMillis = Math.min(LAST_RETRY_MILLIS, 2 * retryMillis);
        }
    }
}
