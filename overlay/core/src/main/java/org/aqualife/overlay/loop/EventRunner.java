package org.aqualife.overlay.loop;

/** Runs the events and timers of one state machine, one at a time, until it is stopped. */
public final class EventRunner {
    private final Timers timers;
    private final Runnable afterEach;
    private boolean stopped;

    public EventRunner(Timers timers, Runnable afterEach) {
        this.timers = timers;
        this.afterEach = afterEach;
    }

    public void execute(long now, Runnable event) {
        if (!stopped) {
            timers.tell(now);
            event.run();
            finishEvent();
        }
    }

    public void advance(long now) {
        timers.tell(now);
        while (!stopped && timers.runOne()) {
            finishEvent();
        }
    }

    public long nextDeadline() {
        return stopped ? Long.MAX_VALUE : timers.nextDeadline();
    }

    public void stop() {
        stopped = true;
    }

    public boolean isStopped() {
        return stopped;
    }

    private void finishEvent() {
        if (!stopped) {
            afterEach.run();
        }
    }
}
