package org.aqualife.app.window.shell;

import java.util.Locale;
import java.util.concurrent.CompletionException;
import org.aqualife.app.console.Refusal;
import org.tinylog.Logger;

/** Puts failures into words for the user. */
public final class FailureTexts {
    private static final TextBundle TEXTS = new TextBundle(FailureTexts.class);

    private FailureTexts() {}

    public static String explain(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        if (cause instanceof Refusal refusal) {
            return sentence(refusal.getMessage());
        }
        Logger.warn(cause, "A request from the window failed");
        return TEXTS.get("unexpected");
    }

    /** A line that was written for the console, with a capital and a full stop. */
    public static String sentence(String line) {
        return line.substring(0, 1).toUpperCase(Locale.ROOT) + line.substring(1) + ".";
    }
}
