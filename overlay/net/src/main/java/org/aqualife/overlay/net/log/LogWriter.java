package org.aqualife.overlay.net.log;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tinylog.core.LogEntry;
import org.tinylog.core.LogEntryValue;
import org.tinylog.writers.AbstractWriter;

/**
 * The writer that {@code tinylog.properties} names. tinylog's configuration freezes at first use, which may come
 * before a program knows its data folder; so the writer is fixed, and its destination is not.
 */
public final class LogWriter extends AbstractWriter {
    private static volatile @Nullable Consumer<String> destination;

    public LogWriter(Map<String, String> properties) {
        super(properties);
    }

    static void switchTo(@Nullable Consumer<String> next) {
        destination = next;
    }

    @Override
    public Collection<LogEntryValue> getRequiredLogEntryValues() {
        return EnumSet.of(LogEntryValue.DATE, LogEntryValue.LEVEL, LogEntryValue.MESSAGE, LogEntryValue.EXCEPTION);
    }

    @Override
    public void write(LogEntry entry) {
        Consumer<String> log = destination;
        if (log != null) {
            log.accept(LogEntries.format(
                    entry.getTimestamp().toInstant(), entry.getLevel(), entry.getMessage(), entry.getException()));
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
