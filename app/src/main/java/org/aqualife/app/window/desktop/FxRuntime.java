package org.aqualife.app.window.desktop;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;

/** Starts and stops JavaFX without printing to the console. */
public final class FxRuntime {
    /** Held here because the logging framework forgets the level of a logger that nobody holds. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private static volatile boolean running;

    private FxRuntime() {}

    public static void start() throws NoDisplayException {
        // JavaFX warns about being on the class path, which is where a runnable jar has to put it.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        FxWarningFilter.suppressUnsafeWarning();
        // Java 2D only paints into memory here, and must not claim the display as well.
        System.setProperty("java.awt.headless", "true");
        // JavaFX prints a stack trace of its own before it throws.
        PrintStream console = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            Platform.startup(() -> {});
            Platform.setImplicitExit(false);
            running = true;
        } catch (RuntimeException | LinkageError e) {
            throw new NoDisplayException(reason(e), e);
        } finally {
            System.setErr(FxWarningFilter.withoutExitTraces(console));
            if (printed.size() > 0) {
                org.tinylog.Logger.debug("JavaFX printed: {}", printed.toString(StandardCharsets.UTF_8));
            }
        }
    }

    /** Does not wait, so it is safe in a shutdown hook and with a frozen window. */
    public static void stop() {
        if (running) {
            running = false;
            Platform.runLater(Platform::exit);
        }
    }

    private static String reason(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (message.contains("DISPLAY")) {
            return "there is no display";
        }
        if (message.contains("GTK") || message.contains("glassgtk")) {
            return "GTK 3 is not installed";
        }
        return "JavaFX does not start on this system ("
                + message.lines().findFirst().orElse("no reason given") + ")";
    }
}
