package org.aqualife.overlay.loop;

import java.util.Objects;
import java.util.PriorityQueue;
import org.aqualife.overlay.Timer;
import org.jspecify.annotations.Nullable;

/**
 * The one table of a peer's timers, and the two clocks that they run on.
 *
 * <p>The clock for time-outs stands still while the process does, and runs slowly while the {@link OverloadMeter} says
 * so. So a peer suspects nobody of a silence that was its own, and an overloaded one does not make more work for
 * itself. The other is the host's clock, which keeps real time.
 */
public final class Timers {
    private final PriorityQueue<Entry> waiting = new PriorityQueue<>();

    /** These are due on the host's clock. */
    private final PriorityQueue<Entry> punctual = new PriorityQueue<>();

    private final OverloadMeter overload = new OverloadMeter();
    private long now;
    private long hostNow;

    /** The host's milliseconds that do not yet make up a whole one of the slow clock. */
    private long spare;

    private long made;
    private boolean hurrying;

    public long now() {
        return now;
    }

    public long realNow() {
        return hostNow;
    }

    /** How many real milliseconds one of {@link #now} takes at present. */
    public int slowdown() {
        return hurrying ? 1 : overload.slowdown();
    }

    /** Ends all slowing down, for a peer that has little time left. */
    public void hurry() {
        hurrying = true;
        spare = 0;
    }

    public Timer after(long millis, Runnable task) {
        return add(waiting, now + Math.max(0, millis), task);
    }

    /** For what other peers are waiting for, whose clocks may not have slowed down. */
    public Timer punctuallyAfter(long millis, Runnable task) {
        return add(punctual, hostNow + Math.max(0, millis), task);
    }

    /** Brings the clocks up to the host's, without running anything. A timer that is late counts as overload. */
    public void tell(long hostTime) {
        tell(hostTime, true);
    }

    /** The same, for a time in which the host had nothing to do. Longer time-outs would not make it wake any sooner. */
    public void tellIdle(long hostTime) {
        tell(hostTime, false);
    }

    private void tell(long hostTime, boolean busy) {
        long elapsed = hostTime - hostNow;
        if (elapsed <= 0) {
            return;
        }
        long due = Math.min(nextDeadline(), hostTime);
        long overdue = hostTime - Math.max(hostNow, due);
        spare += elapsed - Math.max(0, overdue - Timing.STALL);
        now += spare / slowdown();
        spare %= slowdown();
        overload.add(elapsed, busy ? Math.max(0, hostTime - Math.max(hostNow, due + Timing.PUNCTUAL)) : 0);
        spare = Math.min(spare, slowdown() - 1L);
        hostNow = hostTime;
    }

    /** Runs one timer that is due, the earliest of its kind, and says whether there was one. */
    public boolean runOne() {
        return runOne(punctual, hostNow) || runOne(waiting, now);
    }

    /** On the host's clock; {@link Long#MAX_VALUE} if no timer is waiting. */
    public long nextDeadline() {
        Entry next = next(waiting);
        Entry nextPunctual = next(punctual);
        return Math.min(
                next == null ? Long.MAX_VALUE : hostNow - spare + (next.due - now) * slowdown(),
                nextPunctual == null ? Long.MAX_VALUE : nextPunctual.due);
    }

    private Timer add(PriorityQueue<Entry> queue, long due, Runnable task) {
        Entry entry = new Entry(due, made++, task);
        queue.add(entry);
        return entry;
    }

    private static boolean runOne(PriorityQueue<Entry> queue, long time) {
        Entry next = next(queue);
        if (next == null || next.due > time) {
            return false;
        }
        queue.remove();
        Objects.requireNonNull(next.task).run();
        return true;
    }

    private static @Nullable Entry next(PriorityQueue<Entry> queue) {
        while (!queue.isEmpty() && queue.element().task == null) {
            queue.remove();
        }
        return queue.peek();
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
