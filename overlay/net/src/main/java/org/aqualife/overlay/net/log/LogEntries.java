package org.aqualife.overlay.net.log;

import java.io.PrintWriter;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.tinylog.Level;

/** The text of a log entry. Only an entry's first line starts at the margin, and no message can start another. */
final class LogEntries {
    private static final int MAX_LENGTH = 16 * 1024;

    private LogEntries() {}

    static String format(Instant time, Level level, @Nullable String message, @Nullable Throwable cause) {
        StringBuilder text = new StringBuilder(time.truncatedTo(ChronoUnit.MILLIS) + " " + level.name() + " ");
        if (message != null) {
            text.append(ControlCharacters.escape(message));
        }
        if (cause != null) {
            cause.printStackTrace(new PrintWriter(Writer.nullWriter()) {
                /** Each frame, and each exception with its whole message, comes through here once. */
                @Override
                public void println(@Nullable Object line) {
                    text.append("\n    ")
                            .append(ControlCharacters.escape(
                                    String.valueOf(line).replace("\t", "    ")));
                }
            });
        }
        return text.substring(0, Math.min(text.length(), MAX_LENGTH)) + "\n";
    }
}
