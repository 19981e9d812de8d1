package org.aqualife.overlay.loop;

import org.aqualife.overlay.Timer;
import org.jspecify.annotations.Nullable;

/** One task that is waiting for its time at most once. */
public final class Alarm {
    private final Loop loop;
    private final Runnable task;
    private @Nullable Timer timer;
    private long due;

    public Alarm(Loop loop, Runnable task) {
        this.loop = loop;
        this.task = task;
    }

    /** Replaces any earlier setting. */
    public void set(long millis) {
        cancel();
        due = loop.now() + millis;
        timer = loop.after(millis, () -> {
            timer = null;
            task.run();
        });
    }

    /** Leaves the alarm alone if it is already set to ring by then. */
    public void ringWithin(long millis) {
        if (timer == null || due > loop.now() + millis) {
            set(millis);
        }
    }

    public void cancel() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
    }
}
