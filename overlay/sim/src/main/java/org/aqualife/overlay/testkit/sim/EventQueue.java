package org.aqualife.overlay.testkit.sim;

import java.util.ArrayDeque;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Virtual time, in milliseconds, and what is due to happen in it. Events of one instant run in the order given. */
final class EventQueue {
    private final NavigableMap<Long, ArrayDeque<Runnable>> instants = new TreeMap<>();
    private long now;

    long now() {
        return now;
    }

    void at(long time, Runnable event) {
        instants.computeIfAbsent(Math.max(time, now), unused -> new ArrayDeque<>(4))
                .add(event);
    }

    void after(long millis, Runnable event) {
        at(now + millis, event);
    }

    /** Runs the events of the next instant; if there is none up to {@code limit}, moves there and returns false. */
    boolean runInstant(long limit) {
        Map.Entry<Long, ArrayDeque<Runnable>> next = instants.firstEntry();
        if (next == null || next.getKey() > limit) {
            now = limit;
            return false;
        }
        now = next.getKey();
        ArrayDeque<Runnable> events = next.getValue();
        while (!events.isEmpty()) {
            events.remove().run();
        }
        instants.remove(now);
        return true;
    }
}
