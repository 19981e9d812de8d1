package org.aqualife.overlay.net.log;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tinylog.core.LogEntry;
import org.tinylog.core.LogEntryValue;
import org.tinylog.writers.AbstractWriter;

/**
 * The writer that {@code tinylog.properties} names. tinylog's configuration freezes at first use, which may come
 * before a program knows its data folder; so the writer is fixed, and its destination is not.
 */
public final class LogWriter extends AbstractWriter {
    private static final int MAX_ENTRY_LENGTH = 16 * 1024;

    private static @Nullable RollingFile destination;

    public LogWriter(Map<String, String> properties) {
        super(properties);
    }

    static synchronized void switchTo(@Nullable RollingFile next) {
        RollingFile previous = destination;
        destination = next;
        if (previous != null) {
            try {
                previous.close();
            } catch (IOException nothingWasBuffered) {
                // There is no log left in which to say so.
            }
        }
    }

    private static synchronized void append(LogEntry entry) {
        if (destination != null) {
            try {
                destination.append(format(entry));
            } catch (IOException diskFull) {
                // The entry is lost; tinylog would otherwise complain on the console about each one.
            }
        }
    }

    private static String format(LogEntry entry) {
        StringWriter text = new StringWriter();
        text.append(
                entry.getTimestamp().toInstant().truncatedTo(ChronoUnit.MILLIS).toString());
        text.append(' ').append(entry.getLevel().name()).append(' ');
        if (entry.getMessage() != null) {
            // A name with a line break in it must not pass for a second entry.
            text.append(entry.getMessage().replace("\n", "\\n").replace("\r", "\\r"));
        }
        if (entry.getException() != null) {
            StringWriter trace = new StringWriter();
            entry.getException().printStackTrace(new PrintWriter(trace));
            trace.toString().lines().forEach(line -> text.append("\n    ").append(line));
        }
        StringBuffer whole = text.getBuffer();
        return whole.substring(0, Math.min(whole.length(), MAX_ENTRY_LENGTH)) + "\n";
    }

    @Override
    public Collection<LogEntryValue> getRequiredLogEntryValues() {
        return EnumSet.of(LogEntryValue.DATE, LogEntryValue.LEVEL, LogEntryValue.MESSAGE, LogEntryValue.EXCEPTION);
    }

    @Override
    public void write(LogEntry entry) {
        append(entry);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
