package org.aqualife.overlay.net.log;

import java.io.IOException;
import java.nio.file.Path;

/** Turns the log on. Until then, whatever is logged through tinylog, SLF4J or minlog is discarded. */
public final class Logs {
    private Logs() {}

    /**
     * Appends the log to {@code aqualife.log} in a folder, which is created if missing. At 1 MiB the file becomes
     * {@code aqualife.log.1}, replacing the one before. May be called at any time, and again to change the folder.
     *
     * @return the log file
     */
    public static Path writeTo(Path folder) throws IOException {
        Path file = folder.resolve("aqualife.log");
        LogWriter.switchTo(new RollingFile(file));
        return file;
    }

    /** Closes the file and goes back to discarding. There is no need to call this before exit. */
    public static void stop() {
        LogWriter.switchTo(null);
    }
}
