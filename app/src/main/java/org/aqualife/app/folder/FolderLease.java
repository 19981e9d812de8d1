package org.aqualife.app.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.tinylog.Logger;

/** A tank's right to write in a folder: the lock against this computer's tanks, and the claim against all others. */
final class FolderLease {
    /** Whoever else has had the folder may have saved fish that this tank never read, so the loss is for good. */
    static final class LostException extends IOException {
        LostException() {
            super("another tank has taken the folder");
        }
    }

    private final ClaimFiles files;
    private final LockFile lock;
    private final long number;
    private final ScheduledExecutorService renewals = new ScheduledThreadPoolExecutor(1, task -> {
        Thread thread = new Thread(task, "lease");
        thread.setDaemon(true);
        return thread;
    });
    private volatile Claim claim;
    private volatile boolean acquired;
    private boolean lost;

    /** A lease that is not held yet. Its claim will have the number after {@code after}. */
    FolderLease(Path folder, LockFile lock, long after, Claim claim) {
        this.files = new ClaimFiles(folder);
        this.lock = lock;
        this.number = after + 1;
        this.claim = claim;
    }

    Path folder() {
        return files.folder();
    }

    /** Whether the tank runs beside another on this computer. */
    boolean isFurther() {
        return claim.further();
    }

    boolean wasAcquired() {
        return acquired;
    }

    /** Throws unless the tank may write now. It acquires the lease if the disk did not allow that before. */
    synchronized void confirm() throws IOException {
        lost = lost || !(acquired ? files.highestNumber() <= number : acquire());
        if (lost) {
            throw new LostException();
        }
    }

    private boolean acquire() throws IOException {
        acquired = lock.tryLock() != LockFile.Outcome.BUSY && files.create(number, claim);
        if (acquired) {
            files.deleteBelow(number);
        }
        return acquired;
    }

    void renewEvery(Duration period) {
        var unused = renewals.scheduleWithFixedDelay(
                () -> rewrite(true), period.toMillis(), period.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** It waits for the disk. */
    synchronized void release() {
        renewals.shutdown();
        rewrite(false);
        lost = true;
        lock.unlock();
    }

    private synchronized void rewrite(boolean running) {
        try {
            if (acquired && Files.isDirectory(folder())) {
                confirm();
                claim = running ? claim.renewed() : claim.released();
                files.write(number, claim, false);
            }
        } catch (IOException e) {
            Logger.debug("Cannot write the claim on {}: {}", folder(), e.toString());
        }
    }
}
