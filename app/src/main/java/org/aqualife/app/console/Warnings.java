package org.aqualife.app.console;

import java.time.Duration;
import org.aqualife.overlay.net.log.BackgroundWriter;
import org.aqualife.overlay.net.log.Logs;
import org.tinylog.Logger;

/** The warnings of a running tank. They go to the log too, since a tank opened from a menu has no console. */
public final class Warnings {
    private static final BackgroundWriter CONSOLE =
            BackgroundWriter.start("console", Console::tell, count -> count + " messages are missing here");

    private Warnings() {}

    /** Never waits, so the event loop may call it. */
    public static void tell(String message) {
        Logger.warn("{}", message);
        CONSOLE.write(message);
    }

    /** For an exception that nothing caught. Java would print its message raw, and wait for the console. */
    public static void tellOfBug(Thread thread, Throwable bug) {
        Logger.error(bug, "Uncaught in thread {}", thread.getName());
        StackTraceElement[] frames = bug.getStackTrace();
        CONSOLE.write("unexpected " + bug + (frames.length == 0 ? "" : " at " + frames[0]));
    }

    /** Gives the console and the log this long each to take what is waiting. */
    public static void flush(Duration limit) {
        CONSOLE.flush(limit);
        Logs.flush(limit);
    }
}
