package org.aqualife.overlay.loop;

import org.aqualife.overlay.Timer;
import org.jspecify.annotations.Nullable;

/** A timer for one task, which can be set again and again but is never pending twice. */
public final class Alarm {
    private final Loop loop;
    private final Runnable task;
    private final boolean punctual;
    private @Nullable Timer timer;
    private long due;

    public Alarm(Loop loop, Runnable task) {
        this(loop, task, false);
    }

    private Alarm(Loop loop, Runnable task, boolean punctual) {
        this.loop = loop;
        this.punctual = punctual;
        this.task = task;
    }

    /** One whose waits are in real time, and do not grow when the peer is overloaded. */
    public static Alarm punctual(Loop loop, Runnable task) {
        return new Alarm(loop, task, true);
    }

    /** Replaces any earlier setting. */
    public void set(long millis) {
        cancel();
        due = now() + millis;
        timer = punctual ? loop.punctuallyAfter(millis, this::ring) : loop.after(millis, this::ring);
    }

    /** Leaves the alarm alone if it is already set to ring by then. */
    public void ringWithin(long millis) {
        if (timer == null || due > now() + millis) {
            set(millis);
        }
    }

    public void cancel() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
    }

    private void ring() {
        timer = null;
        task.run();
    }

    private long now() {
        return punctual ? loop.realNow() : loop.now();
    }
}
