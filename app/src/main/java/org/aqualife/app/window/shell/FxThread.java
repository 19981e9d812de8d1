package org.aqualife.app.window.shell;

import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;

/** The answers of a tank and of its {@link Host} come on other threads, which must not touch the scene. */
public final class FxThread {
    private FxThread() {}

    /** The same outcome, on the JavaFX thread. */
    public static <T> CompletableFuture<T> deliver(CompletableFuture<T> outcome) {
        return outcome.whenCompleteAsync((value, failure) -> {}, Platform::runLater);
    }
}
