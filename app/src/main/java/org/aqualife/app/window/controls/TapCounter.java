package org.aqualife.app.window.controls;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tells single taps from double ones. It counts them itself, because a finger does not land twice on the same few
 * pixels, as the system's double click demands.
 */
final class TapCounter {
    /** How long a tap waits for a second one. */
    static final long DOUBLE_TAP_MILLIS = 280;

    private static final double FINGER_PIXELS = 48;

    /** A tap, with what it does if it stays single. */
    record Tap(double x, double y, Runnable single) {}

    private final Consumer<Tap> doubled;
    private @Nullable Tap waiting;

    TapCounter(Consumer<Tap> doubled) {
        this.doubled = doubled;
    }

    void tap(Tap tap) {
        if (waiting != null && Math.hypot(tap.x - waiting.x, tap.y - waiting.y) <= FINGER_PIXELS) {
            waiting = null;
            doubled.accept(tap);
        } else {
            stopWaiting();
            waiting = tap;
        }
    }

    void stopWaiting() {
        Tap single = waiting;
        waiting = null;
        if (single != null) {
            single.single.run();
        }
    }
}
