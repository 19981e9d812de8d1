package org.aqualife.overlay.loop;

import java.util.Objects;
import java.util.PriorityQueue;
import org.aqualife.overlay.Timer;
import org.jspecify.annotations.Nullable;

/**
 * The one table of a peer's timers, and the clock that they run on.
 *
 * <p>That clock stands still while the process does. So a peer that wakes from a pause finds no time-out expired, and
 * suspects nobody of a silence that was its own.
 */
public final class Timers {
    private final PriorityQueue<Entry> waiting = new PriorityQueue<>();
    private long now;
    private long hostAhead;
    private long made;

    public long now() {
        return now;
    }

    public Timer after(long millis, Runnable task) {
        Entry entry = new Entry(now + Math.max(0, millis), made++, task);
        waiting.add(entry);
        return entry;
    }

    /** Brings the clock up to the host's, without running anything. */
    public void tell(long hostTime) {
        long time = hostTime - hostAhead;
        Entry next = next();
        if (next != null && time - Math.max(now, next.due) > Timing.STALL) {
            time = Math.max(now, next.due);
            hostAhead = hostTime - time;
        }
        now = next == null ? time : Math.max(now, time);
    }

    /** Runs the earliest timer that is due, and says whether there was one. */
    public boolean runOne() {
        Entry next = next();
        if (next == null || next.due > now) {
            return false;
        }
        waiting.remove();
        Objects.requireNonNull(next.task).run();
        return true;
    }

    /** On the host's clock; {@link Long#MAX_VALUE} if no timer is waiting. */
    public long nextDeadline() {
        Entry next = next();
        return next == null ? Long.MAX_VALUE : next.due + hostAhead;
    }

    private @Nullable Entry next() {
        while (!waiting.isEmpty() && waiting.element().task == null) {
            waiting.remove();
        }
        return waiting.peek();
    }

    private static final class Entry implements Timer, Comparable<Entry> {
        private final long due;
        private final long order;

        /** Null once cancelled: the entry stays in the table until it is due, and must not keep what the task holds. */
        private @Nullable Runnable task;

        Entry(long due, long order, Runnable task) {
            this.due = due;
            this.order = order;
            this.task = task;
        }

        @Override
        public void cancel() {
            task = null;
        }

        @Override
        public int compareTo(Entry other) {
            return due != other.due ? Long.compare(due, other.due) : Long.compare(order, other.order);
        }
    }
}
