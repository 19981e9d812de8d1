package org.aqualife.overlay.net;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.LongUnaryOperator;
import org.aqualife.overlay.net.log.ThrottledWarning;

/** The one thread that owns a peer, and its clock. Whatever a task throws is reported, and the loop goes on. */
final class EventLoop {
    /** Frames and datagrams that may wait. Beyond that the sockets are not read, and TCP slows the senders. */
    static final int MAX_INPUTS = 256;

    static final int MAX_TASKS = 10_000;

    /** So that a flood of input cannot starve the timers. */
    private static final int TASKS_PER_TURN = 32;

    private static final long PAUSE_AFTER_FAILURE_MILLIS = 10;

    interface IdleListener {
        void idled(long from, long until);
    }

    private final long origin = System.nanoTime();
    private final BlockingQueue<Runnable> queue = new LinkedBlockingQueue<>();
    private final Semaphore inputRoom = new Semaphore(MAX_INPUTS);
    private final Semaphore taskRoom = new Semaphore(MAX_TASKS);
    private final Map<String, ThrottledWarning> failures = new HashMap<>();
    private volatile boolean stopped;

    /** Milliseconds on a monotonic clock. */
    long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - origin);
    }

    /** For the threads that read sockets: waits while the loop is behind. Never call it from the loop. */
    void feed(Runnable input) {
        if (!stopped) {
            inputRoom.acquireUninterruptibly();
            queue.add(() -> {
                inputRoom.release();
                input.run();
            });
        }
    }

    /** Never waits. Does nothing once the loop has stopped. */
    void post(Runnable task) {
        if (stopped) {
            return;
        }
        if (!taskRoom.tryAcquire()) {
            throw new RejectedExecutionException(MAX_TASKS + " tasks are waiting for the event loop");
        }
        queue.add(() -> {
            taskRoom.release();
            task.run();
        });
    }

    /** Has the loop take a turn soon. */
    void wake() {
        queue.add(() -> {});
    }

    /**
     * Runs on the calling thread until {@link #stop}.
     *
     * @param turn is given the time after each batch of tasks, and returns when it next wants it
     * @param idle is told of each wait for work
     */
    void run(LongUnaryOperator turn, IdleListener idle) {
        while (!stopped) {
            long now = now();
            long deadline = now + PAUSE_AFTER_FAILURE_MILLIS;
            try {
                deadline = turn.applyAsLong(now);
            } catch (RuntimeException | Error e) {
                failed(e);
            }
            try {
                Runnable task = queue.poll();
                long idleFrom = now();
                if (task == null && deadline > idleFrom) {
                    task = queue.poll(deadline - idleFrom, TimeUnit.MILLISECONDS);
                    idle.idled(idleFrom, now());
                }
                for (int done = 1; task != null && !stopped; done++) {
                    attempt(task);
                    task = done < TASKS_PER_TURN ? queue.poll() : null;
                }
            } catch (InterruptedException e) {
                // Only stop() ends the loop, and not an application that leaves the flag set.
            }
        }
        queue.clear();
    }

    void attempt(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error e) {
            failed(e);
        }
    }

    private void failed(Throwable failure) {
        // Throttled by where it was thrown, so that one bug cannot hide another.
        String site = failure.getClass() + " "
                + Arrays.stream(failure.getStackTrace())
                        .filter(frame -> !frame.getClassName().startsWith("java."))
                        .findFirst();
        failures.computeIfAbsent(site, unused -> new ThrottledWarning())
                .logOrPrint("A task on the event loop failed", failure);
    }

    boolean isStopped() {
        return stopped;
    }

    synchronized void stop() {
        if (!stopped) {
            stopped = true;
            inputRoom.release(Integer.MAX_VALUE / 2);
            wake();
        }
    }
}
