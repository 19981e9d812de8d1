package org.aqualife.app.window.desktop;

import java.io.PrintStream;
import java.lang.reflect.Field;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Keeps off the console two things that JavaFX causes, and that a user can do nothing about. */
final class FxWarningFilter {
    private static final int FIRST_JAVA_THAT_WARNS = 24;

    private FxWarningFilter() {}

    /**
     * JavaFX 21, the last for Java 17, keeps its outlines in memory from {@code Unsafe}. Later Javas warn of that once,
     * and only a command line can tell them not to, so the warning is marked as given.
     */
    static void suppressUnsafeWarning() {
        if (Runtime.version().feature() < FIRST_JAVA_THAT_WARNS) {
            return;
        }
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | RuntimeException e) {
            Logger.debug("This Java may warn about JavaFX: {}", e.toString());
        }
    }

    /** JavaFX's own shutdown hook stops the renderer first, and a frame that is under way then prints a stack trace. */
    static PrintStream withoutExitTraces(PrintStream console) {
        return new PrintStream(console, true) {
            /** A stack trace is printed through this method. */
            @Override
            public void println(@Nullable Object line) {
                if (!Platform.isFxApplicationThread() || !isExiting()) {
                    console.println(line);
                }
            }

            /** The console knows its own encoding. */
            @Override
            public void println(@Nullable String line) {
                console.println(line);
            }
        };
    }

    private static boolean isExiting() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException exiting) {
            return true;
        }
    }
}
