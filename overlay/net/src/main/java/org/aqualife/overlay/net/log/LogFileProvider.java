package org.aqualife.overlay.net.log;

import java.time.Instant;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tinylog.Level;
import org.tinylog.Logger;
import org.tinylog.Supplier;
import org.tinylog.configuration.Configuration;
import org.tinylog.format.MessageFormatter;
import org.tinylog.provider.ContextProvider;
import org.tinylog.provider.LoggingProvider;
import org.tinylog.provider.NopContextProvider;
import org.tinylog.runtime.RuntimeProvider;

/**
 * Copies log entries to the file that {@link Logs} has opened, if any. tinylog calls every provider that it finds, so
 * this one takes nothing from a back end of the program's own.
 */
public final class LogFileProvider implements LoggingProvider {
    private static volatile @Nullable Consumer<String> destination;

    private final Level minimum = Arrays.stream(Level.values())
            .filter(level -> level.name().equalsIgnoreCase(Configuration.get("level")))
            .findFirst()
            .orElse(Level.INFO);

    static boolean recordsWarnings() {
        return destination != null && Logger.isWarnEnabled();
    }

    static void switchTo(@Nullable Consumer<String> next) {
        destination = next;
    }

    @Override
    public ContextProvider getContextProvider() {
        return new NopContextProvider();
    }

    @Override
    public Level getMinimumLevel() {
        return minimum;
    }

    @Override
    public Level getMinimumLevel(String tag) {
        return minimum;
    }

    @Override
    public boolean isEnabled(int depth, String tag, Level level) {
        return isEnabled(level);
    }

    @Override
    public boolean isEnabled(String logger, String tag, Level level) {
        return isEnabled(level);
    }

    private boolean isEnabled(Level level) {
        return destination != null && level.compareTo(minimum) >= 0;
    }

    @Override
    public void log(
            int depth, String tag, Level level, Throwable cause, MessageFormatter format, Object text, Object... args) {
        if (isEnabled(level) && !isNoise(RuntimeProvider.getCallerClassName(depth + 1), level)) {
            write(level, message(format, text, args), cause);
        }
    }

    @Override
    public void log(
            String logger,
            String tag,
            Level level,
            Throwable cause,
            MessageFormatter format,
            Object text,
            Object... args) {
        if (isEnabled(level) && !isNoise(RuntimeProvider.getCallerClassName(logger), level)) {
            write(level, message(format, text, args), cause);
        }
    }

    @Override
    public void shutdown() {}

    /** JmDNS warns, with a stack trace, about each odd packet that any device sends. */
    private static boolean isNoise(String caller, Level level) {
        return caller.startsWith("javax.jmdns.") && level != Level.ERROR;
    }

    private static @Nullable String message(MessageFormatter format, @Nullable Object text, Object... args) {
        Object value = text instanceof Supplier<?> lazy ? lazy.get() : text;
        if (value == null) {
            return null;
        }
        return args == null || args.length == 0 ? value.toString() : format.format(value.toString(), args);
    }

    private static void write(Level level, @Nullable String message, @Nullable Throwable cause) {
        Consumer<String> log = destination;
        if (log != null) {
            log.accept(LogEntries.format(Instant.now(), level, message, cause));
        }
    }
}
