package org.aqualife.overlay.net.log;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** One kind of warning that others can provoke at will: logged at most once a minute, with a count of the rest. */
public final class ThrottledWarning {
    private static final long QUIET_NANOS = TimeUnit.MINUTES.toNanos(1);

    private long quietUntil = System.nanoTime();
    private long withheld;

    public void log(String text) {
        log(text, null);
    }

    public synchronized void log(String text, @Nullable Throwable cause) {
        long now = System.nanoTime();
        if (now - quietUntil < 0) {
            withheld++;
            return;
        }
        Logger.warn(cause, "{}{}", text, withheld == 0 ? "" : " (and " + withheld + " more like it)");
        quietUntil = now + QUIET_NANOS;
        withheld = 0;
    }
}
