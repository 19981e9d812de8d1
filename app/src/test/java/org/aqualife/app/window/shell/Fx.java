package org.aqualife.app.window.shell;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.Callable;
import org.testfx.util.WaitForAsyncUtils;

/** Reaches the JavaFX thread from a test. */
public final class Fx {
    private Fx() {}

    public static <T> T get(Callable<T> question) throws Exception {
        return WaitForAsyncUtils.asyncFx(question).get(30, SECONDS);
    }

    public static void run(Runnable action) throws Exception {
        WaitForAsyncUtils.asyncFx(action).get(30, SECONDS);
    }
}
