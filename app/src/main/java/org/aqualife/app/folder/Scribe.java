package org.aqualife.app.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.aqualife.overlay.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Writes files on a thread of its own, so that nobody waits for the disk. At most one content waits for each file: a
 * newer one replaces it and keeps its place in the queue.
 */
final class Scribe {
    private record Job(Path file, Bytes content, List<Runnable> waiting) {}

    private final Map<Path, Job> queue = new LinkedHashMap<>();
    private final Consumer<IOException> failures;
    private final Thread thread = new Thread(this::work, "scribe");
    private boolean closed;

    Scribe(Consumer<IOException> failures) {
        this.failures = failures;
        thread.setDaemon(true);
    }

    /** Runs {@code done} on the scribe's thread once this content or a newer one is on the disk, or has failed. */
    synchronized void write(Path file, Bytes content, Runnable done) {
        Job replaced = queue.get(file);
        List<Runnable> waiting = replaced == null ? new ArrayList<>() : replaced.waiting();
        waiting.add(done);
        queue.put(file, new Job(file, content, waiting));
        if (thread.getState() == Thread.State.NEW) {
            thread.start();
        }
        notifyAll();
    }

    /** Writes what is waiting, unless the disk takes longer than this. */
    void close(Duration limit) {
        synchronized (this) {
            closed = true;
            notifyAll();
        }
        try {
            thread.join(Math.max(1, limit.toMillis()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void work() {
        try {
            for (Job job = take(); job != null; job = take()) {
                try {
                    WholeFiles.write(job.file(), job.content());
                } catch (IOException e) {
                    failures.accept(e);
                }
                job.waiting().forEach(Runnable::run);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized @Nullable Job take() throws InterruptedException {
        while (queue.isEmpty() && !closed) {
            wait();
        }
        return queue.isEmpty() ? null : queue.remove(queue.keySet().iterator().next());
    }
}
