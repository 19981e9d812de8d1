package org.aqualife.overlay.net.log;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes lines on a thread of its own, so that a hung disk or a console that nobody reads holds up no caller. A line
 * that fails is tried again, and those behind it wait in a bounded queue.
 */
public final class BackgroundWriter {
    static final int MAX_WAITING_CHARS = 256 * 1024;

    private static final long RETRY_MILLIS = 1_000;

    /** Where the lines go. It may block. */
    public interface Destination {
        void write(String line) throws IOException;

        default void close() {}
    }

    private final Destination destination;
    private final LongFunction<String> gap;
    private final Deque<String> waiting = new ArrayDeque<>();
    private int waitingChars;
    private long dropped;
    private boolean closed;
    private @Nullable IOException failure;

    private BackgroundWriter(Destination destination, LongFunction<String> gap) {
        this.destination = destination;
        this.gap = gap;
    }

    /** The function {@code gap} makes the line that stands for a number of dropped ones. */
    public static BackgroundWriter start(String threadName, Destination destination, LongFunction<String> gap) {
        BackgroundWriter writer = new BackgroundWriter(destination, gap);
        Thread thread = new Thread(writer::work, threadName);
        thread.setDaemon(true);
        thread.start();
        return writer;
    }

    /** Never waits. */
    public synchronized void write(String line) {
        if (dropped > 0 || waitingChars >= MAX_WAITING_CHARS) {
            dropped++;
        } else {
            enqueue(line);
        }
    }

    /** Waits until every line is written, unless the destination fails or takes longer than this. */
    public synchronized void flush(Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        try {
            while (!waiting.isEmpty() && failure == null && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Empty unless the latest attempt failed. */
    synchronized Optional<IOException> failure() {
        return Optional.ofNullable(failure);
    }

    /** Does not wait. The thread ends when it has written what it can. */
    synchronized void close() {
        closed = true;
        notifyAll();
    }

    private void enqueue(String line) {
        waiting.add(line);
        waitingChars += line.length();
        notifyAll();
    }

    private void work() {
        try {
            for (String line = next(); line != null; line = next()) {
                try {
                    destination.write(line);
                    noteWritten();
                } catch (IOException e) {
                    noteFailure(e);
                    Thread.sleep(RETRY_MILLIS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            destination.close();
        }
    }

    private synchronized @Nullable String next() throws InterruptedException {
        while (waiting.isEmpty() && !closed) {
            wait();
        }
        return closed && failure != null ? null : waiting.peek();
    }

    private synchronized void noteWritten() {
        waitingChars -= waiting.remove().length();
        failure = null;
        if (dropped > 0) {
            enqueue(gap.apply(dropped));
            dropped = 0;
        }
        notifyAll();
    }

    private synchronized void noteFailure(IOException cause) {
        failure = cause;
        notifyAll();
    }
}
