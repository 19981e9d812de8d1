package org.aqualife.overlay.net.log;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tinylog.Level;

/** Copies whatever is logged through tinylog to a file, for a program that has no logging back end of its own. */
public final class Logs {
    private static final String NAME = "aqualife.log";

    private static @Nullable RollingFile direct;
    private static volatile @Nullable BackgroundWriter background;

    private Logs() {}

    /**
     * Appends the log to {@code aqualife.log} in a folder, which is created if missing. At 1 MiB the file becomes
     * {@code aqualife.log.1}, replacing the one before. May be called at any time, and again to change the folder.
     * Whoever logs waits for the disk, a node's event loop too; {@link #writeInBackgroundTo} spares them that.
     *
     * @return the log file
     */
    public static synchronized Path writeTo(Path folder) throws IOException {
        RollingFile file = new RollingFile(folder.resolve(NAME));
        file.open();
        stop();
        direct = file;
        LogFileProvider.switchTo(entry -> {
            try {
                file.write(entry);
            } catch (IOException diskFull) {
                // The entry is lost; tinylog would otherwise complain on the console about each one.
            }
        });
        return folder.resolve(NAME);
    }

    /**
     * As {@link #writeTo}, but nobody waits for the disk, and a file that cannot be written is tried again. Call
     * {@link #flush} before exit.
     *
     * @return the log file
     */
    public static synchronized Path writeInBackgroundTo(Path folder) {
        stop();
        BackgroundWriter writer = BackgroundWriter.start(
                "log",
                new RollingFile(folder.resolve(NAME)),
                count -> LogEntries.format(Instant.now(), Level.WARN, count + " entries are missing here", null));
        // This opens the file, so that a failure shows before there is anything to log.
        writer.write("");
        background = writer;
        LogFileProvider.switchTo(writer::write);
        return folder.resolve(NAME);
    }

    /** Waits until what has been logged is in the file, unless the disk fails or takes longer than this. */
    public static void flush(Duration limit) {
        BackgroundWriter writer = background;
        if (writer != null) {
            writer.flush(limit);
        }
    }

    /** Why the log that is written in the background cannot be written just now. It never waits. */
    public static Optional<IOException> failure() {
        return Optional.ofNullable(background).flatMap(BackgroundWriter::failure);
    }

    /** Closes the file and copies no more. There is no need to call this before exit. */
    public static synchronized void stop() {
        LogFileProvider.switchTo(null);
        Optional.ofNullable(direct).ifPresent(RollingFile::close);
        Optional.ofNullable(background).ifPresent(BackgroundWriter::close);
        direct = null;
        background = null;
    }
}
