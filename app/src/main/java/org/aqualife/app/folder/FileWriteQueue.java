package org.aqualife.app.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.aqualife.overlay.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Changes files on a thread of its own, so that nobody waits for the disk. At most one change waits for each file: a
 * newer one replaces it and keeps its place in the queue. A change that fails is tried again until it is replaced.
 */
final class FileWriteQueue {
    /** More than all of a tank's files but the blocks, which stop at {@link #BEHIND}. */
    static final long MAX_WEIGHT = 24L << 20;

    private static final long BEHIND = 2L << 20;

    /** Roughly what a request costs in memory besides its content. */
    private static final int REQUEST_WEIGHT = 256;

    interface FileSink {
        /** Replaces the file, or deletes it if there is no content. It blocks. */
        void put(Path file, @Nullable Bytes content) throws IOException;
    }

    private record Job(Path file, @Nullable Bytes content, List<Runnable> waiting) {
        long weight() {
            return (content == null ? 0 : content.size()) + (waiting.size() + 1L) * REQUEST_WEIGHT;
        }
    }

    private final FileSink sink;
    private final Duration retry;
    private final Consumer<IOException> failures;
    private final Runnable allWritten;
    private final Thread thread = new Thread(this::work, "file-writer");
    private final Map<Path, Job> queue = new LinkedHashMap<>();
    private final Map<Path, Job> failed = new LinkedHashMap<>();
    /** The files whose latest try failed, wherever they wait now. */
    private final Set<Path> failing = new HashSet<>();

    private long weight;
    private long retryAt;
    private long writingSince;
    private boolean writing;
    private boolean closed;

    /** Runs {@code allWritten} after each change that leaves none waiting for another try. */
    FileWriteQueue(FileSink sink, Duration retry, Consumer<IOException> failures, Runnable allWritten) {
        this.allWritten = allWritten;
        this.sink = sink;
        this.retry = retry;
        this.failures = failures;
        thread.setDaemon(true);
    }

    /** Runs {@code done} once, on any thread, when this change or a newer one is on the disk or has failed. */
    void put(Path file, @Nullable Bytes content, Runnable done) {
        if (!enqueue(file, content, done)) {
            failures.accept(new IOException("the disk does not keep up"));
            done.run();
        }
    }

    synchronized boolean isBehind() {
        return weight >= BEHIND;
    }

    synchronized boolean hasBeenWritingFor(Duration time) {
        return writing && System.nanoTime() - writingSince > time.toNanos();
    }

    private synchronized boolean enqueue(Path file, @Nullable Bytes content, Runnable done) {
        if (weight >= MAX_WEIGHT) {
            return false;
        }
        Job replaced = queue.containsKey(file) ? queue.get(file) : failed.remove(file);
        List<Runnable> waiting = new ArrayList<>();
        if (replaced != null) {
            weight -= replaced.weight();
            waiting = replaced.waiting();
        }
        waiting.add(done);
        Job job = new Job(file, content, waiting);
        queue.put(file, job);
        weight += job.weight();
        if (thread.getState() == Thread.State.NEW && !closed) {
            thread.start();
        }
        notifyAll();
        return true;
    }

    /** Makes the changes that are waiting, unless the disk takes longer than this. */
    void close(Duration limit) {
        synchronized (this) {
            closed = true;
            requeueFailed();
            notifyAll();
        }
        try {
            thread.join(Math.max(1, limit.toMillis()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        synchronized (this) {
            // The folder is about to be unlocked, and may then be another tank's.
            queue.clear();
        }
    }

    /** Waits until every change has been made or has failed, unless the disk takes longer than this. */
    synchronized void awaitIdle(Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        try {
            while ((writing || !queue.isEmpty()) && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void work() {
        try {
            for (Job job = take(); job != null; job = take()) {
                try {
                    sink.put(job.file(), job.content());
                    noteWritten(job.file());
                } catch (IOException e) {
                    keep(new Job(job.file(), job.content(), new ArrayList<>()));
                    failures.accept(e);
                }
                job.waiting().forEach(Runnable::run);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized @Nullable Job take() throws InterruptedException {
        writing = false;
        notifyAll();
        while (queue.isEmpty() && !closed) {
            if (failed.isEmpty()) {
                wait();
            } else if (retryAt - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, retryAt - System.nanoTime());
            } else {
                requeueFailed();
            }
        }
        if (queue.isEmpty()) {
            return null;
        }
        Job job = queue.values().iterator().next();
        writing = true;
        writingSince = System.nanoTime();
        queue.remove(job.file());
        weight -= job.weight();
        return job;
    }

    private synchronized void noteWritten(Path file) {
        writing = false;
        failing.remove(file);
        if (failing.isEmpty()) {
            allWritten.run();
        }
    }

    private synchronized void keep(Job job) {
        failing.add(job.file());
        if (queue.containsKey(job.file())) {
            return;
        }
        // Only the first failure sets the retry time, or a file that keeps failing would postpone all retries.
        if (failed.isEmpty()) {
            retryAt = System.nanoTime() + retry.toNanos();
        }
        failed.put(job.file(), job);
        weight += job.weight();
    }

    private void requeueFailed() {
        queue.putAll(failed);
        failed.clear();
    }
}
