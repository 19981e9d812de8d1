package org.aqualife.app.events;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Events that wait to be written. Adding never blocks; a gap left by an overflow is marked where it happened. */
final class PendingEvents {
    static final int CAPACITY = 16_384;

    private final Deque<Event> waiting = new ArrayDeque<>();
    private long dropped;
    private boolean closed;

    synchronized void add(Event event) {
        if (waiting.size() >= CAPACITY) {
            dropped++;
            return;
        }
        markGap();
        waiting.add(event);
        notifyAll();
    }

    /** Waits for the next event; {@code null} once the queue is closed and empty. */
    synchronized @Nullable Event take() throws InterruptedException {
        if (waiting.isEmpty()) {
            markGap();
        }
        while (waiting.isEmpty() && !closed) {
            wait();
        }
        return waiting.poll();
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }

    private void markGap() {
        if (dropped > 0) {
            waiting.add(Event.dropped(System.currentTimeMillis(), dropped));
            dropped = 0;
        }
    }
}
