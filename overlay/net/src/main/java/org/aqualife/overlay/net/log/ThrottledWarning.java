package org.aqualife.overlay.net.log;

import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tinylog.Level;
import org.tinylog.Logger;

/** One kind of warning that others can provoke at will: logged at most once a minute, with a count of the rest. */
public final class ThrottledWarning {
    private static final long QUIET_NANOS = TimeUnit.MINUTES.toNanos(1);

    private long quietUntil = System.nanoTime();
    private long withheld;

    public void log(String text) {
        log(text, null);
    }

    public void log(String text, @Nullable Throwable cause) {
        log(text, cause, false);
    }

    /** For a bug, which must not go unseen: unless {@link Logs} is writing a file, it goes to standard error too. */
    public void logOrPrint(String text, Throwable cause) {
        log(text, cause, !LogFileProvider.recordsWarnings());
    }

    private synchronized void log(String text, @Nullable Throwable cause, boolean print) {
        long now = System.nanoTime();
        if (now - quietUntil < 0) {
            withheld++;
            return;
        }
        String message = withheld == 0 ? text : text + " (and " + withheld + " more like it)";
        Logger.warn(cause, "{}", message);
        if (print) {
            System.err.print(LogEntries.format(Instant.now(), Level.WARN, message, cause));
        }
        quietUntil = now + QUIET_NANOS;
        withheld = 0;
    }
}
